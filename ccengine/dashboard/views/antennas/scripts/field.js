// One stream's field over the floor, painted on a canvas without a GPU.
//
// At angle θ and distance r the field is (reference / r) · Σ w_n exp(−jπ n sin θ), which is just what a user there
// receives. The sum depends on θ alone, so a new beam costs one table, and a frame a few look-ups a pixel.

const PIXELS_PER_METRE = 3;
const DIRECTIONS = 2048;
const TURN = 256;
/** Real ripples are centimetres long. These are drawn long enough to see. */
const DRAWN_WAVELENGTH = 9;
const SECONDS_PER_CYCLE = 1.8;

/** 256 pixels from silent to strong, between shades given as [level, [red, green, blue]]. */
function palette(shades) {
  const bytes = range(256).flatMap((shade) => {
    const next = Math.max(1, shades.findIndex(([level]) => level >= shade / 255));
    const [[low, from], [high, to]] = [shades[next - 1], shades[next]];
    return [...from.map((part, at) => part + ((to[at] - part) * (shade / 255 - low)) / (high - low)), 255];
  });
  return new Uint32Array(Uint8ClampedArray.from(bytes).buffer);
}

class Field {
  /** plan: the floor's left, top, width and height in metres, and the distance at which a channel's gain is 1. */
  constructor(canvas, plan, shades) {
    canvas.width = plan.width * PIXELS_PER_METRE;
    canvas.height = plan.height * PIXELS_PER_METRE;
    this.context = canvas.getContext("2d", { alpha: false });
    this.image = this.context.createImageData(canvas.width, canvas.height);
    this.pixels = new Uint32Array(this.image.data.buffer);
    this.palette = palette(shades);
    this.ripple = Float32Array.from(range(TURN), (at) => 255 * (0.78 + 0.22 * Math.cos((2 * Math.PI * at) / TURN)));
    this.strength = new Float32Array(DIRECTIONS + 1);
    this.phase = new Uint8Array(DIRECTIONS + 1);

    this.direction = new Uint16Array(this.pixels.length);
    this.falloff = new Float32Array(this.pixels.length);
    this.delay = new Uint8Array(this.pixels.length);
    for (let at = 0; at < this.pixels.length; at++) {
      const x = plan.left + ((at % canvas.width) + 0.5) / PIXELS_PER_METRE;
      const y = plan.top - (Math.floor(at / canvas.width) + 0.5) / PIXELS_PER_METRE;
      const distance = Math.hypot(x, y);
      this.direction[at] = Math.round(((x / distance + 1) * DIRECTIONS) / 2);
      this.falloff[at] = plan.reference / distance;
      this.delay[at] = (distance / DRAWN_WAVELENGTH) * TURN;
    }
  }

  /** A field of 1 is painted half bright. */
  aim(beam) {
    const antennas = beam.length / 2;
    for (let at = 0; at <= DIRECTIONS; at++) {
      const turn = Math.PI * ((2 * at) / DIRECTIONS - 1);
      const [cos, sin] = [Math.cos(turn), -Math.sin(turn)];
      let real = 0;
      let imaginary = 0;
      for (let n = antennas - 1; n >= 0; n--) {
        const turned = real * cos - imaginary * sin + beam[2 * n];
        imaginary = real * sin + imaginary * cos + beam[2 * n + 1];
        real = turned;
      }
      this.strength[at] = Math.hypot(real, imaginary);
      // Distances count from the middle of the array, not from its first antenna.
      this.phase[at] = ((Math.atan2(imaginary, real) + (turn * (antennas - 1)) / 2) / (2 * Math.PI)) * TURN;
    }
  }

  paint(seconds) {
    const { pixels, palette, ripple, strength, phase, direction, falloff, delay } = this;
    const now = Math.floor((seconds / SECONDS_PER_CYCLE) * TURN) % TURN;
    for (let at = 0; at < pixels.length; at++) {
      const field = strength[direction[at]] * falloff[at];
      const crest = ripple[(phase[direction[at]] + delay[at] - now) & (TURN - 1)];
      pixels[at] = palette[((crest * field) / (field + 1)) | 0];
    }
    this.context.putImageData(this.image, 0, 0);
  }
}
