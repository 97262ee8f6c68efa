// Complex vectors, held as Float64Arrays of real and imaginary parts in turn, and the two solvers that beams need.

const sum = (values) => values.reduce((total, value) => total + value, 0);
const range = (count) => Array.from({ length: count }, (_, index) => index);
const squared = (vector) => vector.reduce((total, part) => total + part * part, 0);
const scaled = (vector, factor) => vector.map((part) => part * factor);

/** aᴴb, as [real, imaginary]. */
function inner(a, b) {
  let real = 0;
  let imaginary = 0;
  for (let at = 0; at < a.length; at += 2) {
    real += a[at] * b[at] + a[at + 1] * b[at + 1];
    imaginary += a[at] * b[at + 1] - a[at + 1] * b[at];
  }
  return [real, imaginary];
}

/** target += (real + j·imaginary) · vector */
function addMultiple(target, vector, real, imaginary) {
  for (let at = 0; at < vector.length; at += 2) {
    target[at] += real * vector[at] - imaginary * vector[at + 1];
    target[at + 1] += real * vector[at + 1] + imaginary * vector[at];
  }
}

/** The part of a vector at right angles to an orthonormal basis. The second pass removes the first's rounding. */
function remainder(vector, basis) {
  const rest = vector.slice();
  for (let pass = 0; pass < 2; pass++) {
    for (const direction of basis) {
      const [real, imaginary] = inner(direction, rest);
      addMultiple(rest, direction, -real, -imaginary);
    }
  }
  return rest;
}

/** A function that solves (I + Σ weight · v vᴴ) x = b, by Cholesky's factors. */
function covarianceSolver(vectors, weights) {
  const size = vectors[0].length;
  const columns = [];
  for (let at = 0; at < size; at += 2) {
    const column = new Float64Array(size);
    column[at] = 1;
    vectors.forEach((v, k) => addMultiple(column, v, weights[k] * v[at], -weights[k] * v[at + 1]));
    for (const earlier of columns) addMultiple(column, earlier, -earlier[at], earlier[at + 1]);
    columns.push(scaled(column.fill(0, 0, at), 1 / Math.sqrt(column[at])));
  }

  return (right) => {
    const rest = right.slice();
    const forward = columns.map((column, n) => {
      const [real, imaginary] = [rest[2 * n] / column[2 * n], rest[2 * n + 1] / column[2 * n]];
      addMultiple(rest, column, -real, -imaginary);
      return [real, imaginary];
    });
    const solution = new Float64Array(size);
    for (let n = columns.length - 1; n >= 0; n--) {
      const [real, imaginary] = inner(columns[n], solution);
      solution[2 * n] = (forward[n][0] - real) / columns[n][2 * n];
      solution[2 * n + 1] = (forward[n][1] - imaginary) / columns[n][2 * n];
    }
    return solution;
  };
}

/** Solves (shift · I − matrix) x = 1, for a matrix of no negative entry whose row sums lie below the shift. */
function shiftedSolve(shift, matrix) {
  const size = matrix.length;
  const rows = matrix.map((row, k) => Float64Array.from([...row.map((x, j) => (j === k ? shift - x : -x)), 1]));
  // Such a system is diagonally dominant, so it needs no pivoting.
  rows.forEach((pivot, k) => {
    for (const row of rows.slice(k + 1)) {
      const factor = row[k] / pivot[k];
      for (let j = k; j <= size; j++) row[j] -= factor * pivot[j];
    }
  });
  const solution = new Array(size);
  for (let k = size - 1; k >= 0; k--) {
    let rest = rows[k][size];
    for (let j = k + 1; j < size; j++) rest -= rows[k][j] * solution[j];
    solution[k] = rest / rows[k][k];
  }
  return solution;
}
