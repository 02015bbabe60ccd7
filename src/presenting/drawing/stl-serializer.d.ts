declare module "@jscad/stl-serializer/CSGToStlb.js" {
  interface Geometry {
    polygons: { vertices: number[][] }[];
    transforms: number[];
  }
  export function serializeBinary(geometries: Geometry[], options: object): ArrayBuffer[];
}
