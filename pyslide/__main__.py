from pyslide.cli import main

raise SystemExit(main())
