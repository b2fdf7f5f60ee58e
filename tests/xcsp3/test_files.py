"""An instance converts to the same model however it was saved or compressed."""

import bz2
import gzip
import lzma

import pytest

from pyslide.errors import InputError
from pyslide.xcsp3 import convert
from xcsp3.instances import instance, saved

TEXT = instance(
    '<array id="x" size="[4]" note="équipe"> 0..2 </array>',
    "<slide>\n<list> x[] </list>\n<extension><list> %0 %1 </list>\n"
    "<supports> (0,1)\n(1,2) (2,0) </supports></extension></slide>",
)


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>{TEXT}'


VARIANTS = {
    "byte-order mark": TEXT.encode("utf-8-sig"),
    "UTF-16": TEXT.encode("utf-16"),
    "UTF-16 with no mark": TEXT.encode("utf-16-be"),
    "UTF-16 that still declares UTF-8": declared("UTF-8").encode("utf-16"),
    "UTF-8 that declares UTF-16": declared("UTF-16").encode(),
    "declared Latin-1": declared("ISO-8859-1").encode("latin-1"),
    "declared Windows-1252": declared("windows-1252").encode("cp1252"),
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "CR": TEXT.replace("\n", "\r").encode(),
    "tabs": TEXT.replace(" ", "\t").encode(),
    "space before the declaration": f"  {declared('UTF-8')}\n\n".encode(),
    "comments and CDATA": TEXT.replace("x[]", "x<!-- all -->[]").replace("0..2", "<![CDATA[0..2]]>").encode(),
    "lzma": lzma.compress(TEXT.encode(), lzma.FORMAT_ALONE),
    "xz": lzma.compress(TEXT.encode()),
    "xz of UTF-16": lzma.compress(TEXT.encode("utf-16")),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_gives_the_same_model(name, tmp_path):
    plain = convert(saved(tmp_path, TEXT))
    assert "% équipe" in plain
    assert convert(saved(tmp_path, VARIANTS[name])) == plain


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (VARIANTS["xz"][:-30], "cannot decompress it"),
        (VARIANTS["lzma"][:-30], "cannot decompress it"),
        (gzip.compress(TEXT.encode()), "compressed with gzip"),
        (bz2.compress(TEXT.encode()), "compressed with bzip2"),
        (TEXT.encode("latin-1"), "xml:2: not valid UTF-8"),
        (declared("klingon").encode(), "save the file as UTF-8"),
        (lzma.compress(f"\r\n\r\n{TEXT}".replace("slide>", "seqbin>").encode()), "xml:6: <seqbin>"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_file_names_the_cause(content, message, tmp_path):
    with pytest.raises(InputError, match=message):
        convert(saved(tmp_path, content))
