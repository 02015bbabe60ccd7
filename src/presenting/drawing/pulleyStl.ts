// A pulley as a closed mesh in binary STL, in mm. The two libraries are loaded only when a mesh is asked for.
import { at } from "../../base/lookup";
import type { Vector } from "../../engineering/layout/path";
import { circle, pointsAlong, turnBetween, type Edge } from "../../engineering/outline/edges";
import { CHORD_TOLERANCE, edgesOf } from "../../engineering/outline/outline";
import { boreEdges, type Solid } from "../../engineering/outline/solid";

type Vertex = [x: number, y: number, z: number];
/** Anticlockwise as seen from outside. */
type Triangle = Vertex[];
/** Anticlockwise, without its first point repeated. */
type Ring = Vector[];
type Triangulate = (coordinates: number[], holeStarts: number[]) => number[];

const HEADER_BYTES = 80;

/** The triangulation skips a point in the middle of a straight run, which would leave a crack beside it. */
function ringOf(edges: readonly Edge[]): Ring {
  const points = pointsAlong(edges, CHORD_TOLERANCE).slice(0, -1);
  const neighbour = (index: number): Vector => at(points, (index + points.length) % points.length);
  return points.filter(
    (point, index) => Math.abs(turnBetween(neighbour(index - 1), point, neighbour(index + 1))) > 1e-6,
  );
}

const flipped = (triangles: Triangle[]): Triangle[] => triangles.map((triangle) => [...triangle].reverse());

/** Faces outwards. */
const wall = (ring: Ring, low: number, high: number): Triangle[] =>
  ring.flatMap(({ x, y }, index): Triangle[] => {
    const next = at(ring, (index + 1) % ring.length);
    return [
      [
        [x, y, low],
        [next.x, next.y, low],
        [next.x, next.y, high],
      ],
      [
        [x, y, low],
        [next.x, next.y, high],
        [x, y, high],
      ],
    ];
  });

/** The plane between two rings, to be set at any height, facing upwards. */
function planeBetween(triangulate: Triangulate, outer: Ring, inner: Ring): (z: number) => Triangle[] {
  const points = [...outer, ...inner];
  const corners = triangulate(
    points.flatMap(({ x, y }) => [x, y]),
    inner.length > 0 ? [outer.length] : [],
  );
  return (z) =>
    Array.from({ length: corners.length / 3 }, (_, index) =>
      corners.slice(3 * index, 3 * index + 3).map((corner) => [at(points, corner).x, at(points, corner).y, z]),
    );
}

function meshOf({ outline, face, bore, flange }: Solid, triangulate: Triangulate): Triangle[] {
  const teeth = ringOf(edgesOf(outline));
  const hole = bore ? ringOf(boreEdges(bore)) : [];
  const rim = flange ? ringOf(circle(flange.diameter / 2)) : teeth;
  const low = flange?.thickness ?? 0;
  const [high, top] = [low + face, 2 * low + face];
  const end = planeBetween(triangulate, rim, hole);
  const body = [flipped(end(0)), wall(teeth, low, high), flipped(wall(hole, 0, top)), end(top)].flat();
  if (!flange) return body;
  const cheek = planeBetween(triangulate, rim, teeth);
  return [body, wall(rim, 0, low), cheek(low), flipped(cheek(high)), wall(rim, high, top)].flat();
}

/** `caption` goes into the file's header, as far as there is room. */
export async function stlOf(solid: Solid, caption: string): Promise<Uint8Array> {
  // The serializer's front door snaps vertices to a grid and looks for cracks, which is slow and spoils a sound mesh.
  const [{ default: earcut, refine }, { serializeBinary }] = await Promise.all([
    import("earcut"),
    import("@jscad/stl-serializer/CSGToStlb.js"),
  ]);
  const triangulate: Triangulate = (coordinates, holeStarts) => {
    const corners = earcut(coordinates, holeStarts);
    // Unrefined, some slivers are so thin that they turn over when the file rounds their corners.
    refine(corners, coordinates);
    return corners;
  };
  const polygons = meshOf(solid, triangulate).map((vertices) => ({ vertices }));
  const transforms = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const bytes = new Uint8Array(await new Blob(serializeBinary([{ polygons, transforms }], {})).arrayBuffer());
  new TextEncoder().encodeInto(caption.padEnd(HEADER_BYTES), bytes.subarray(0, HEADER_BYTES));
  return bytes;
}
