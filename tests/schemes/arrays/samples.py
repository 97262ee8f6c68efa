"""Arrays whose figures are known, and the rules of an array spelled out."""

from itertools import combinations, product

STAR = None


def yan(q, m):
    """Yan et al.'s family: K = q(m + 1), F = q^m, γ = 1/q and DoF m + 1."""
    numbers = {}
    words = [word for word in product(range(q), repeat=m + 1) if sum(word) % q == 0]
    return [
        [
            STAR if word[i] == v else numbers.setdefault((*word[:i], v, *word[i + 1 :]), len(numbers) + 1)
            for i in range(m + 1)
            for v in range(q)
        ]
        for word in words
    ]


def classic(users, t):
    numbers = {served: n for n, served in enumerate(combinations(range(users), t + 1), 1)}
    return [
        [STAR if user in row else numbers[tuple(sorted((*row, user)))] for user in range(users)]
        for row in combinations(range(users), t)
    ]


def spelled(rows, star="*", number=str):
    return [[star if cell is STAR else number(cell) for cell in row] for row in rows]


def text_of(rows, separator=" ", end="\n", **spelling):
    return end.join(separator.join(row) for row in spelled(rows, **spelling))


def is_valid(rows, alpha):
    columns = list(zip(*rows, strict=True))
    numbers = {cell for row in rows for cell in row} - {STAR}
    if not numbers or len({column.count(STAR) for column in columns}) > 1:
        return False
    return all(
        all(column.count(number) <= 1 for column in columns) and not crowded_cells(rows, number, alpha)
        for number in numbers
    )


def crowded_cells(rows, number, alpha):
    served = [k for k, column in enumerate(zip(*rows, strict=True)) if number in column]
    heard = [
        [(f + 1, k + 1) for k in served if row[k] is not STAR] for f, row in enumerate(rows) if number in row
    ]
    return {cell for cells in heard if len(cells) > alpha for cell in cells}
