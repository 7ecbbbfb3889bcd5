// A view of the map: its centre, and how many pixels a degree of latitude takes.

const COUNTRY = { lat: 41.4, lon: 12.55, degreesHigh: 12.2 };
const CLOSEST = 30_000;

export class View {
  constructor(lat, lon, scale, width, height) {
    Object.assign(this, { lat, lon, scale, width, height });
    this.lonScale = scale * Math.cos((lat * Math.PI) / 180);
  }

  static country(width, height) {
    return new View(COUNTRY.lat, COUNTRY.lon, height / COUNTRY.degreesHigh, width, height);
  }

  toPixel(lat, lon) {
    return [
      this.width / 2 + (lon - this.lon) * this.lonScale,
      this.height / 2 - (lat - this.lat) * this.scale,
    ];
  }

  toDegrees(x, y) {
    return [this.lat - (y - this.height / 2) / this.scale, this.lon + (x - this.width / 2) / this.lonScale];
  }

  get bounds() {
    const [[north, west], [south, east]] = [this.toDegrees(0, 0), this.toDegrees(this.width, this.height)];
    return { south, west, north, east };
  }

  /** Kept over the country, and between its whole and the closest scale. */
  at(lat, lon, scale = this.scale) {
    const within = (value, low, high) => Math.min(Math.max(value, low), high);
    const reach = COUNTRY.degreesHigh / 2;
    return new View(
      within(lat, COUNTRY.lat - reach, COUNTRY.lat + reach),
      within(lon, COUNTRY.lon - reach, COUNTRY.lon + reach),
      within(scale, this.height / COUNTRY.degreesHigh, CLOSEST),
      this.width,
      this.height,
    );
  }

  moved(right, down) {
    return this.at(...this.toDegrees(this.width / 2 + right, this.height / 2 + down));
  }

  resized(width, height) {
    return new View(this.lat, this.lon, this.scale, width, height);
  }
}
