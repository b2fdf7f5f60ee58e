% The options of the contract rules. An option is one integer: 16 times its value, plus the place of its name.
% The functions above the line that says "Internal" are public.

include "../../slide/support/arguments.mzn";

function int: slide_rule_window(int: width) =
  slide_rule_option("window", slide_positive("slide_rule_window", "width", width));

function int: slide_rule_step(int: step) = slide_rule_option("step", slide_positive("slide_rule_step", "step", step));

% Monday is 1, and Sunday is 7.
function int: slide_rule_starts(set of $$D: days) =
  slide_rule_option("starts", slide_rule_day_bits("slide_rule_starts", days));

function int: slide_rule_first_day($$D: day) =
  slide_rule_option("first_day", slide_rule_weekday("slide_rule_first_day", day));

function int: slide_rule_cyclic() = slide_rule_option("cyclic", 1);

function int: slide_rule_continues() = slide_rule_option("continues", 1);

function int: slide_rule_per_unit() = slide_rule_option("per_unit", 1);

function int: slide_rule_open_ends() = slide_rule_option("open_ends", 1);

function int: slide_rule_paid_before() = slide_rule_option("paid_before", 1);

function int: slide_rule_shortest(int: entries) =
  slide_rule_option("shortest", slide_positive("slide_rule_shortest", "entries", entries));

% Internal from here on.

% For a rule whose values are all that x can hold, so that every later entry counts too.
function int: slide_rule_continues_inside() = slide_rule_option("continues", 2);

function array[int] of string: slide_rule_option_names() = [
  "window", "step", "starts", "first_day", "cyclic", "continues", "per_unit", "open_ends", "paid_before", "shortest"
];

function int: slide_rule_option(string: name, int: value) =
  let {
    array[int] of string: names = slide_rule_option_names();
  } in 16 * value + sum(i in index_set(names) where names[i] = name)(i);

% The value of an option, or 0 if it is not given.
function int: slide_rule_given(array[int] of int: options, string: name) =
  sum(option in options where slide_rule_option_names()[option mod 16] = name)(option div 16);

test slide_rule_has(array[int] of int: options, string: name) = slide_rule_given(options, name) > 0;

% `past` is the length of `before`.
test slide_rule_check(string: caller, array[int] of int: options, int: past, array[int] of string: allowed) =
  if length(options) = 0 then true else slide_rule_check_some(caller, options, past, allowed) endif;

test slide_rule_check_some(string: caller, array[int] of int: options, int: past, array[int] of string: allowed) =
  let {
    array[int] of string: known = slide_rule_option_names();
    constraint slide_require(forall(option in options)(option > 16 /\ option mod 16 in index_set(known)), caller,
      "options", "a list of options such as slide_rule_window(7), but is \(options)");
    array[int] of string: names = [known[option mod 16] | option in options];
    constraint forall(name in names where not exists(other in allowed)(other = name))(
      slide_require(false, caller, "options", "among " ++ join(", ", allowed) ++ ", but has " ++ name)
    );
    constraint slide_require(card({option mod 16 | option in options}) = length(options), caller, "options",
      "free of repeats");
    bool: placed = slide_rule_has(options, "step") \/ slide_rule_has(options, "starts");
    constraint slide_require(not (slide_rule_has(options, "step") /\ slide_rule_has(options, "starts")), caller,
      "options", "without step if it has starts");
    constraint slide_require(placed -> slide_rule_has(options, "window") \/ allowed[1] != "window", caller,
      "options", "with a window if it has step or starts");
    constraint slide_require(slide_rule_has(options, "cyclic") -> past = 0 /\ not slide_rule_has(options, "continues"),
      caller, "options", "without cyclic if anything comes before or after x");
  } in true;

function int: slide_rule_weekday(string: caller, int: day) =
  let {
    constraint slide_require(day in 1..7, caller, "day", "from 1 for Monday to 7 for Sunday, but is \(day)");
  } in day;

function int: slide_rule_day_bits(string: caller, set of int: days) =
  let {
    constraint slide_require(days != {}, caller, "days", "at least one weekday");
  } in sum(day in days)(pow(2, slide_rule_weekday(caller, day) - 1));
