import { type Box3, PerspectiveCamera, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

const up = new Vector3(0, 0, 1);
const flight = 650;
const turn = Math.PI / 18;

/** From the south-east and a little above, or from well above for what has no height. */
export const directionFor = ({ min, max }: Box3): Vector3 => new Vector3(0.55, -1, max.z - min.z < 0.01 ? 1.3 : 0.5).normalize();

/** The camera and the canvas. It draws only when something has changed. */
export class Stage {
  readonly scene = new Scene();
  readonly renderer = new WebGLRenderer({ antialias: true, alpha: true });
  readonly canvas = this.renderer.domElement;
  private readonly camera = new PerspectiveCamera(30);
  private readonly orbit: OrbitControls;
  private frame = 0;
  private move?: (time: number) => void;

  constructor(
    signal: AbortSignal,
    private readonly onDrawn: (isMoving: boolean) => void,
  ) {
    this.camera.up.copy(up);
    this.camera.position.set(0, -1, 1);
    this.orbit = Object.assign(new OrbitControls(this.camera, this.canvas), { zoomToCursor: true, minDistance: 0.05, maxDistance: 1e5 });
    this.orbit.addEventListener("change", () => this.redraw());
    this.orbit.addEventListener("start", () => this.stop());
    this.canvas.tabIndex = 0;
    this.canvas.addEventListener("keydown", (event) => this.steer(event));
    const resizing = new ResizeObserver(() => this.resize());
    resizing.observe(this.canvas);
    signal.addEventListener("abort", () => {
      resizing.disconnect();
      cancelAnimationFrame(this.frame);
      this.orbit.dispose();
      this.renderer.dispose();
      this.renderer.forceContextLoss();
    });
  }

  /** From what is looked at to the camera. */
  get direction(): Vector3 {
    return this.camera.position.clone().sub(this.orbit.target).normalize();
  }

  redraw(): void {
    this.frame ||= requestAnimationFrame((time) => {
      this.frame = 0;
      this.move?.(time);
      const distance = this.camera.position.distanceTo(this.orbit.target);
      Object.assign(this.camera, { near: distance / 50, far: distance * 20 + 2000 }).updateProjectionMatrix();
      this.renderer.render(this.scene, this.camera);
      this.onDrawn(this.move !== undefined);
    });
  }

  /** Brings the whole of a box into view. It is measured on the next frame, when the canvas has its size. */
  show(box: Box3, direction = this.direction, isFlown = true): void {
    const [target, from, fromTarget] = [box.getCenter(new Vector3()), this.camera.position.clone(), this.orbit.target.clone()];
    const duration = isFlown && !matchMedia("(prefers-reduced-motion)").matches ? flight : 0;
    let start: number | undefined;
    this.move = (time) => {
      start ??= time;
      const part = duration === 0 ? 1 : Math.min((time - start) / duration, 1);
      const eased = part * part * (3 - 2 * part);
      this.camera.position.lerpVectors(from, target.clone().addScaledVector(direction, this.distanceFor(box, direction)), eased);
      this.orbit.target.lerpVectors(fromTarget, target, eased);
      this.orbit.update();
      if (part === 1 && this.canvas.clientWidth > 0) {
        this.stop();
      }
      this.redraw();
    };
    this.redraw();
  }

  /** Where a point is on the canvas, in pixels, if it is in front of the camera. */
  placeOf(point: Vector3): Vector2 | undefined {
    const { x, y, z } = point.clone().project(this.camera);
    return Math.abs(z) > 1 ? undefined : new Vector2(((1 + x) * this.canvas.clientWidth) / 2, ((1 - y) * this.canvas.clientHeight) / 2);
  }

  rayAt({ offsetX, offsetY }: MouseEvent): Raycaster {
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * offsetX) / this.canvas.clientWidth - 1, 1 - (2 * offsetY) / this.canvas.clientHeight), this.camera);
    return ray;
  }

  private stop(): void {
    this.move = undefined;
  }

  private distanceFor({ min, max }: Box3, direction: Vector3): number {
    const right = new Vector3().crossVectors(up, direction).normalize();
    const above = new Vector3().crossVectors(direction, right);
    const slope = 0.82 * Math.tan((this.camera.fov * Math.PI) / 360);
    const aspect = this.canvas.clientWidth / this.canvas.clientHeight || 1;
    const half = max.clone().sub(min).divideScalar(2);
    const corners = [-1, 1].flatMap((x) => [-1, 1].flatMap((y) => [-1, 1].map((z) => new Vector3(x, y, z).multiply(half))));
    const needed = (corner: Vector3) => Math.max(Math.abs(corner.dot(right)) / aspect, Math.abs(corner.dot(above))) / slope;
    return Math.max(1, ...corners.map((corner) => corner.dot(direction) + needed(corner)));
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (clientWidth > 0 && clientHeight > 0) {
      this.renderer.setDrawingBufferSize(clientWidth, clientHeight, Math.min(devicePixelRatio, 2));
      this.camera.aspect = clientWidth / clientHeight;
      this.redraw();
    }
  }

  private steer(event: KeyboardEvent): void {
    const { orbit } = this;
    const moves: Record<string, () => void> = {
      ArrowLeft: () => (event.shiftKey ? orbit.pan(40, 0) : orbit.rotateLeft(turn)),
      ArrowRight: () => (event.shiftKey ? orbit.pan(-40, 0) : orbit.rotateLeft(-turn)),
      ArrowUp: () => (event.shiftKey ? orbit.pan(0, 40) : orbit.rotateUp(turn)),
      ArrowDown: () => (event.shiftKey ? orbit.pan(0, -40) : orbit.rotateUp(-turn)),
      "+": () => orbit.dollyIn(0.8),
      "=": () => orbit.dollyIn(0.8),
      "-": () => orbit.dollyOut(0.8),
    };
    const move = moves[event.key];
    if (move && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      this.stop();
      move();
    }
  }
}
