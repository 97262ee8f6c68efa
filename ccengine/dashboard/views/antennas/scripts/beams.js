// The channels and beams of ccengine.radio, for the browser, so that they answer while a finger is down.
// User k receives h_kᴴ w_j of stream j, over noise of power 1. tests/browser/test_antennas_numbers.py compares the two.

const DEPENDENT = 1e-24;
const BALANCED = 1 + 1e-7;
const MOST_STEPS = 100;

const toRadians = (degrees) => (degrees * Math.PI) / 180;

/** The channel h of a user in line of sight of antennas that stand half a wavelength apart. */
function lineOfSight(antennas, angle, amplitude = 1) {
  const turn = Math.PI * Math.sin(toRadians(angle));
  const channel = new Float64Array(2 * antennas);
  for (let n = 0; n < antennas; n++) {
    channel[2 * n] = amplitude * Math.cos(n * turn);
    channel[2 * n + 1] = amplitude * Math.sin(n * turn);
  }
  return channel;
}

const receivedPower = (channel, beam) => squared(inner(channel, beam));

/**
 * For each served channel, the weakest beam that arrives there as 1, and as 0 at all the other channels.
 * Returns null if a served user cannot be told from the others.
 */
function nullingBeams(served, quiet) {
  const basis = [];
  const beams = [];
  for (const channel of [...quiet, ...served]) {
    const rest = remainder(channel, basis);
    const isServed = served.includes(channel);
    if (squared(rest) <= DEPENDENT * squared(channel)) {
      if (isServed) return null;
      continue;
    }
    // This beam reaches the new user and none before, so it can cancel the earlier beams here and harm nobody.
    const newest = scaled(rest, 1 / squared(rest));
    for (const beam of beams) {
      const [real, imaginary] = inner(channel, beam);
      addMultiple(beam, newest, -real, -imaginary);
    }
    if (isServed) beams.push(newest);
    basis.push(scaled(rest, 1 / Math.sqrt(squared(rest))));
  }
  return beams;
}

/** Streams that the same users hear share their work. hears[k][j]: user k cannot subtract stream j. */
function audiencesOf(hears) {
  const found = new Map();
  hears.forEach((_, stream) => {
    const listeners = range(hears.length).filter((user) => hears[user][stream]);
    const name = listeners.join();
    if (!found.has(name)) found.set(name, { listeners, streams: [] });
    found.get(name).streams.push(stream);
  });
  return [...found.values()];
}

/** Beams that are silent at every other user who hears them, with equal SINRs; or null if there are none. */
function zeroForcingBeams(channels, hears, power) {
  const beams = [];
  for (const { listeners, streams } of audiencesOf(hears)) {
    const quiet = listeners.filter((user) => !streams.includes(user));
    const found = nullingBeams(...[streams, quiet].map((users) => users.map((user) => channels[user])));
    if (!found) return null;
    streams.forEach((stream, at) => (beams[stream] = found[at]));
  }
  const factor = Math.sqrt(power / sum(beams.map(squared)));
  return beams.map((beam) => scaled(beam, factor));
}

/** The beams that maximise the smallest SINR, by uplink-downlink duality. */
function maxMinBeams(channels, hears, power) {
  const audiences = audiencesOf(hears);
  const users = range(channels.length);
  const directions = [];
  let gains;
  // With power shares p, user k has 1/SINR = (coupling · p)[k] / p[k].
  const coupling = (leak) => users.map((k) => users.map((j) => ((j === k ? 0 : leak(k, j)) + 1 / power) / gains[k][k]));

  let uplink = shares(channels.map((channel) => 1 / squared(channel)));
  for (let step = 0; step < MOST_STEPS; step++) {
    for (const { listeners, streams } of audiences) {
      const solve = covarianceSolver(
        listeners.map((user) => channels[user]),
        listeners.map((user) => power * uplink[user]),
      );
      for (const stream of streams) {
        const direction = solve(channels[stream]);
        directions[stream] = scaled(direction, 1 / Math.sqrt(squared(direction)));
      }
    }
    gains = users.map((k) => users.map((j) => (hears[k][j] ? receivedPower(channels[k], directions[j]) : 0)));
    const better = towardsBalance(coupling((k, j) => gains[j][k]), uplink);
    if (!better) break;
    uplink = better;
  }

  const downlinkCoupling = coupling((k, j) => gains[k][j]);
  let downlink = uplink;
  for (let step = 0; step < MOST_STEPS; step++) {
    const better = towardsBalance(downlinkCoupling, downlink);
    if (!better) break;
    downlink = better;
  }
  return directions.map((direction, stream) => scaled(direction, Math.sqrt(power * downlink[stream])));
}

const shares = (values) => scaled(values, 1 / sum(values));

/** Power shares nearer to those that make all SINRs equal, by Noda's iteration; or null if they already do. */
function towardsBalance(coupling, powers) {
  const times = (vector) => coupling.map((row) => row.reduce((total, entry, j) => total + entry * vector[j], 0));
  const inverseSinrs = times(powers).map((value, k) => value / powers[k]);
  if (Math.max(...inverseSinrs) <= BALANCED * Math.min(...inverseSinrs)) return null;

  const start = shares(times(shares(times(powers))));
  const relative = coupling.map((row, k) => row.map((entry, j) => (entry * start[j]) / start[k]));
  const correction = shiftedSolve(Math.max(...relative.map(sum)) * (1 + 1e-11), relative);
  return shares(start.map((share, k) => share * Math.abs(correction[k])));
}

/** For each user: the power spent on its stream, and the signal, interference and SINR that it gets. */
function receptions(channels, hears, beams) {
  return channels.map((channel, k) => {
    const signal = receivedPower(channel, beams[k]);
    const interference = sum(beams.map((beam, j) => (j !== k && hears[k][j] ? receivedPower(channel, beam) : 0)));
    return { power: squared(beams[k]), signal, interference, sinr: signal / (1 + interference) };
  });
}
