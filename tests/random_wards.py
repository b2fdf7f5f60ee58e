"""Random small wards with odd side constraints, as MiniZinc text."""

from random import Random


def random_ward(seed):
    return _Ward(Random(seed)).text()


class _Ward:
    def __init__(self, random):
        self.random, self.pick = random, random.randint
        self.staff, self.days, self.values = self.pick(1, 3), self.pick(3, 6), self.pick(2, 3)
        self.items, self.costs, self.count = [], [], 0

    def text(self):
        random = self.random
        for _ in range(self.pick(1, 3)):
            rule = self.row_rule()
            people = "P" if random.random() < 0.7 else f"{{{self.pick(1, self.staff)}}}"
            self.items.append(f"constraint forall(p in {people})({rule});")
        for _ in range(self.pick(0, 2)):
            self.items.append(f"constraint {self.cover()};")
        for _ in range(self.pick(0, 2)):
            self.items.append(f"constraint {self.odd()};")
        self.costs += [self.cost() for _ in range(self.pick(1, 3))]
        goal = random.choice(["minimize", "minimize", "maximize"])
        domain = random.choice(["int", "int", "int", "int", f"{self.pick(-30, 5)}..{self.pick(6, 60)}"])
        return "\n".join(
            [
                'include "slide.mzn"; include "globals.mzn";',
                f"set of int: P = 1..{self.staff}; set of int: D = 1..{self.days}; int: n = {self.days};",
                f"set of int: V = 1..{self.values}; array[P, D] of var V: x :: add_to_output;",
                *self.items,
                f"var {domain}: cost :: add_to_output = {' + '.join(self.costs)};",
                f"solve {'satisfy' if random.random() < 0.1 else goal + ' cost'};",
            ]
        )

    def value(self):
        return self.pick(1, self.values)

    def cell(self):
        return f"x[{self.pick(1, self.staff)}, {self.pick(1, self.days)}]"

    def numbers(self, count, low, high):
        return [self.pick(low, high) for _ in range(count)]

    def declare(self, kind):
        self.count += 1
        self.items.append(f"{kind}: y{self.count};")
        return f"y{self.count}"

    def automaton(self, width=None):
        states, width = self.pick(1, 3), width or self.values
        moves = [0 if self.random.random() < 0.06 else self.pick(1, states) for _ in range(states * width)]
        final = set(self.numbers(states + 3, 1, states))
        return states, f"{states}, {width}, array2d(1..{states}, 1..{width}, {moves}), 1, {final}"

    def table(self, width):
        rows = {tuple(self.numbers(width, 1, self.values)) for _ in range(2 * self.values**width)}
        return f"array2d(1..{len(rows)}, 1..{width}, {[cell for row in sorted(rows) for cell in row]})"

    def row_rule(self):
        row, v, pick = "x[p, ..]", self.value(), self.pick
        hours, shortest, longest = (self.numbers(self.values, *ends) for ends in ((0, 5), (1, 2), (2, 4)))
        return self.random.choice(
            [
                lambda: f"regular({row}, {self.automaton()[1]})",
                lambda: f"regular({row}, {self.automaton()[1]})",
                lambda: f"regular({row} ++ x[p, 1..2], {self.automaton()[1]})",
                lambda: f"regular(reverse({row}), {self.automaton()[1]})",
                lambda: f"regular([1 + (x[p, d] = {v}) | d in D], {self.automaton(2)[1]})",
                lambda: f"regular([1 + (x[p, d - 1] < x[p, d]) | d in 2..n], {self.automaton(2)[1]})",
                lambda: f"{self.declare('var bool')} \\/ regular({row}, {self.automaton()[1]})",
                lambda: f"not slide({row}, {self.table(2)})",
                lambda: f"slide({row}, {self.table(pick(2, 3))})",
                lambda: f"slide_among({pick(0, 1)}, {pick(1, 2)}, 3, {row}, {{{v}}})",
                lambda: f"stretch_open({row}, {shortest}, {longest})",
                lambda: f"sum(d in D)({hours}[x[p, d]]) in {pick(2, 9)}..{pick(9, 18)}",
                lambda: f"count({row}, {v}) <= {pick(1, 3)} /\\ count({row}, {self.value()}) >= {pick(0, 2)}",
                lambda: f"sum(d in 1..n - 1)(x[p, d] = {v} \\/ x[p, d + 1] = {v}) <= {pick(1, 3)}",
                lambda: f"forall(d in 1..n - 2)(x[p, d] = {v} -> x[p, d + 1] != x[p, d + 2])",
                lambda: f"count({row}, {v}) mod 2 = {pick(0, 1)}",
            ]
        )()

    def cover(self):
        v, need = self.value(), self.pick(0, min(2, self.staff))
        return self.random.choice(
            [
                lambda: f"forall(d in D where d mod 2 = 0)(count(x[.., d], {v}) >= {need})",
                lambda: f"forall(d in D)(sum(p in P)(x[p, d] = {v}) <= {need + 1})",
                lambda: f"forall(d in D where d < 3)(global_cardinality(x[.., d], [{v}], [{need}], [2]))",
                lambda: f"exists(p in P)(x[p, 1] = {v} /\\ x[p, 2] = {self.value()})",
                lambda: f"forall(d in D)(regular(x[.., d], {self.automaton()[1]}))",
            ]
        )()

    def odd(self):
        a, b, c, pick, last = self.cell(), self.cell(), self.cell(), self.pick, f"x[{self.staff}, ..]"
        return self.random.choice(
            [
                lambda: f"{a} {self.random.choice(['=', '!=', '<', '<='])} {b}",
                lambda: f"{a} = {self.value()}",
                lambda: f"{a} * {b} != {pick(1, 4)}",
                lambda: f"({a} + {b}) div {c} <= {pick(1, 3)}",
                lambda: f"pow({a}, {b}) + {c} in {set(self.numbers(6, 2, 9))}",
                lambda: f"abs({a} - {b}) {self.random.choice(['>=', '<='])} 1",
                lambda: f"({a} = 1) xor ({b} = 2) xor ({c} > 1)",
                lambda: f"x[1, {a}] = {b}",
                lambda: f"table([{a}, {b}, {c}], {self.table(3)})",
                lambda: f"lex_lesseq(x[1, ..], {last})",
                lambda: f"all_different(x[.., {pick(1, self.days)}])",
                lambda: f"max({a}, {b}) = min({c} + 1, {self.declare('var 0..3')})",
                lambda: f"sum({last}) > {pick(4, 10)} -> sum(x[1, ..]) != {pick(4, 10)}",
                lambda: f"{a} + {b} - {c} = 2 * {self.declare('var {-1, 1, 2}')}",
                lambda: f"count({last}, {a}) >= 2",
                lambda: f"nvalue(x[.., 1]) = {pick(1, 2)}",
            ]
        )()

    def cost(self):
        v, pick, weight = self.value(), self.pick, self.random.choice([1, 1, 2, 5, -1, -3])
        working, own = f"count(x[.., d], {v})", f"count(x[p, ..], {v})"
        term = self.random.choice(
            [
                lambda: f"sum(d in D)(3 * max(0, {pick(1, 2)} - {working}) + max(0, {working} - 1))",
                lambda: f"sum(d in D)({self.numbers(self.staff + 1, 0, 6)}[1 + {working}])",
                lambda: f"sum(d in D)(({working} - 1) * ({working} - 1))",
                lambda: f"sum(p in P)(abs({own} - {pick(1, 3)}))",
                lambda: f"(max(p in P)({own}) - min(p in P)({own}))",
                lambda: "sum(p in P, d in 1..n - 1)(x[p, d] != x[p, d + 1])",
                lambda: f"sum(p in P)(not regular(x[p, ..], {self.automaton()[1]}))",
                lambda: f"sum(d in D)({working} = {pick(0, 2)})",
                lambda: f"sum(d in D)(x[1, d] = x[{self.staff}, d])",
                lambda: (
                    f"sum(d in D)(if {working} = 0 then 7 elseif x[1, d] = 1 then {working} else 2 endif)"
                ),
                self.wishes,
                self.wishes,
                self.slacks,
                self.slacks,
                self.run_costs,
                self.run_costs,
            ]
        )()
        return f"{weight} * {term}"

    def wishes(self):
        wishes = self.numbers(self.staff * self.days * self.values, 0, 4)
        return f"sum(p in P, d in D)(array3d(P, D, V, {wishes})[p, d, x[p, d]])"

    def slacks(self):
        over, cells = self.random.choice([("D", "x[.., i]"), ("P", "x[i, ..]")])
        short, extra = (self.declare(f"array[{over}] of var 0..{self.pick(2, 6)}") for _ in range(2))
        count, need = f"sum(v in {cells})(v = {self.value()})", self.pick(1, 2)
        link = self.random.choice(
            [
                f"{count} + {short}[i] - {extra}[i] = {need}",
                f"{short}[i] >= {need} - {count} /\\ {extra}[i] >= {count} - {need}",
            ]
        )
        self.items.append(f"constraint forall(i in {over})({link});")
        return f"(4 * sum({short}) + sum({extra}))"

    def run_costs(self):
        states, automaton = self.automaton()
        totals = self.declare(f"array[P] of var {self.random.choice(['int', '-20..40', '0..8'])}")
        costs = f"array2d(1..{states}, V, {self.numbers(states * self.values, -1, 4)})"
        rule = f"cost_regular(x[p, ..], {automaton}, {costs}, {totals}[p])"
        self.items.append(f"constraint forall(p in P)({rule});")
        return self.random.choice([f"sum({totals})", f"max({totals})"])
