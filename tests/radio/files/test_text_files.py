import io

import numpy as np
import pandas as pd
import pytest

from ccengine import InvalidArgument, load_channels

H = np.array(
    [[[1.5 + 2j, -3 - 0.25j], [1j, 4], [0.001 - 1j, 2 + 2j]], [[7, 8j], [-1 + 1j, 0.5], [3 - 3j, 6 + 1j]]]
)
ROWS, COUNTS = H.reshape(6, 2), {"users": 3, "antennas": 2}


def read(text, encoding="utf-8", **counts):
    return load_channels(io.BytesIO(text.encode(encoding)), normalise=False, **counts).channels


def table(form="{0.real}{0.imag:+}i", separator=",", rows=ROWS):
    return "".join(separator.join(map(form.format, row)) + "\n" for row in rows)


def savetxt(**options):
    np.savetxt(file := io.StringIO(), ROWS, **options)
    return file.getvalue()


def long_form(order=slice(None)):
    rows = [f"{d + 1},{u + 1},{a + 1},{h.real},{h.imag}\n" for (d, u, a), h in np.ndenumerate(H)]
    return "Draw,User,Antenna,Real,Imag\n" + "".join(rows[order])


FORMS = {
    "MATLAB": table(),
    "Python": table("{0}", ", "),
    "spaces inside": table("{0.real} + {0.imag}j", "\t").replace("+ -", "- "),
    "disp": table("{0.real:9.4f} + {0.imag:.4f}i", " ").replace("+ -", "- "),
    "unit first": table("{0.real}+j{0.imag}").replace("+j-", "-j"),
    "savetxt": savetxt(),
    "savetxt with commas": savetxt(delimiter=",", header="first,second"),
    "old savetxt": table("({0.real:e}+{0.imag:e}j)", " "),
    "printed rows": "\n".join(map(str, ROWS)),
    "MATLAB's brackets": "H = [" + table(separator=" ").strip().replace("\n", "; ") + "];",
    "pandas": pd.DataFrame(ROWS).to_csv(),
    "pandas without index": pd.DataFrame(ROWS).to_csv(index=False),
    "German Excel": "sep=;\r\nAntenne 1;Antenne 2;\r\n"
    + table(separator=";").replace(".", ",").replace("\n", ";\r\n")
    + ";;\r\n",
    "quoted decimal commas": table('"{0.real}{0.imag:+}i"').replace(".", ","),
    "title and comments": "Hall B, 3.5 GHz, run 2\n\n# measured\nant1,ant2\n" + table().replace("-", "−"),
    "old Mac": table().replace("\n", "\r"),
    "pairs of columns": "re1,im1,re2,im2\n" + table("{0.real},{0.imag}"),
    "blocks of columns": "h1_real;h2_real;h1_imag;h2_imag\n"
    + table("{0}", ";", np.hstack([ROWS.real, ROWS.imag])),
    "named users": "user,a,b\n"
    + "".join(f"{name},{row}\n" for name, row in zip("xyzxyz", table().split(), strict=True)),
    "columns in reverse": "ant2,ant1\n" + table(rows=ROWS[:, ::-1]),
    "long": long_form(),
    "long, in another order": long_form(slice(None, None, -1)),
    "a row a draw": table(rows=H.reshape(2, 6)),
    "a row an antenna": table(rows=H.swapaxes(1, 2).reshape(4, 3)),
    "named columns": "u1_a1,u2_a1,u3_a1,u1_a2,u2_a2,u3_a2\n" + table(rows=H.swapaxes(1, 2).reshape(2, 6)),
}


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_same_channels(name):
    assert np.array_equal(read(FORMS[name], **COUNTS), H)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_windows_encodings(encoding):
    assert np.array_equal(
        read("Größe\r\n" + table(separator="\t").replace("\n", "\r\n"), encoding, **COUNTS), H
    )


def test_a_file_that_explains_itself_needs_no_counts():
    for printed in (str(H), repr(H), str(H.tolist())):
        assert np.array_equal(read(printed), H)
    assert np.array_equal(read(long_form()), H)
    assert np.array_equal(read(table(rows=H[0]) + "\n" + table(rows=H[1])), H)
    assert np.array_equal(read(table(rows=H[0])), H[:1])
    assert np.array_equal(read("1,2\n3,4\n5,6", **COUNTS), [[[1, 2], [3, 4], [5, 6]]])


@pytest.mark.parametrize(
    ("text", "counts", "message"),
    [
        (table("{0.real},{0.imag}"), COUNTS, r"shape \(6, 4\).*Add a header such as re1, im1"),
        (table().replace("8.0i", "8.0x"), COUNTS, r"line 4, column 2 has '0.0\+8.0x'"),
        (table().replace(",0.5+0.0i", ","), COUNTS, "missing in line 5, column 2"),
        (table().replace("7.0+0.0i", "NaN"), COUNTS, "user 1's channel from antenna 1 is NaN in draw 2"),
        (table().replace("1.5+2.0i", "#VALUE!"), COUNTS, "line 1, column 1"),
        (table(), {"users": 4, "antennas": 2}, "does not divide into draws of 4 users"),
        (table(), {"users": 12, "antennas": 2}, "too few users"),
        (table(), {"users": 3, "antennas": 5}, "too few antennas"),
        (table() * 20, {}, r"shape \(120, 2\).*say how many"),
        (long_form(slice(-1)), {}, "no rows for draw 2, user 3, antenna 2"),
        (long_form(), {"users": 4}, "too few users: 3"),
        ("mag,phase\n1,2\n3,4", {}, "magnitudes and phases"),
        ("re1,im1,re2\n1,2,3", {}, "'re2' has no partner"),
        (str(np.ones((40, 40), complex)), {}, "left out"),
        ("re,im\n1.5,(2.5)\n1,2", {}, r"line 2, column 2 has '\(2.5\)'"),
        ('re,im\n"1,200",2.5', {}, "use one decimal mark"),
        ("just words", {}, "no numbers"),
    ],
)
def test_refusals_name_the_cause(text, counts, message):
    with pytest.raises(InvalidArgument, match=message):
        read(text, **counts)
