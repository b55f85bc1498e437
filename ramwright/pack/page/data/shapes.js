// Unpacks the model that scene.py writes, and gives each shape its smooth shading and its edges.

const CREASE = Math.cos(0.26); // between the normals of two faces; a tangent edge differs by half a facet at most

async function unpackScene(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const scene = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  return {
    ...scene,
    shapes: scene.shapes.map((shape) => unpackShape(shape, scene.unit)),
    poses: scene.poses.map((pieces) => pieces.map((piece) => ({ ...piece, matrix: matrixOf(piece.frame) }))),
  };
}

function vectorOf(xyz) {
  return new THREE.Vector3(...xyz);
}

function matrixOf(frame) {
  const [x, y, z, origin] = frame.map(vectorOf);
  return new THREE.Matrix4().makeBasis(x, y, z).setPosition(origin);
}

function geometryOf(points) {
  return new THREE.BufferGeometry().setFromPoints(points);
}

function unpackShape({ colour, nodes: flat, corners, faces }, unit) {
  const nodes = Array.from({ length: flat.length / 3 }, (_, index) =>
    new THREE.Vector3().fromArray(flat, 3 * index).multiplyScalar(unit),
  );
  const { vertices, indices } = splitByFace(nodes, corners, faces);
  const geometry = geometryOf(vertices.map((vertex) => vertex.point)).setIndex(indices);
  geometry.setAttribute("normal", geometryOf(vertices.map((vertex) => vertex.normal)).getAttribute("position"));
  return {
    colour: new THREE.Color().setRGB(...colour, "srgb"),
    box: new THREE.Box3().setFromPoints(nodes),
    edges: creases(nodes, corners, (corner) => vertices[indices[corner]].normal),
    nodes,
    corners,
    geometry,
  };
}

function nextCorner(corner) {
  return corner % 3 === 2 ? corner - 2 : corner + 1;
}

/** A vertex for each node of each face. Its normal is the mean of that face's triangles there, weighted by angle. */
function splitByFace(nodes, corners, faces) {
  const [vertices, indices] = [[], []];
  const [ahead, behind] = [new THREE.Vector3(), new THREE.Vector3()];
  for (const triangles of faces) {
    const numbers = new Map();
    for (const end = indices.length + 3 * triangles; indices.length < end;) {
      const corner = indices.length;
      const node = corners[corner];
      if (!numbers.has(node)) numbers.set(node, vertices.push({ point: nodes[node], normal: new THREE.Vector3() }) - 1);
      ahead.subVectors(nodes[corners[nextCorner(corner)]], nodes[node]);
      behind.subVectors(nodes[corners[nextCorner(nextCorner(corner))]], nodes[node]);
      const angle = ahead.angleTo(behind);
      vertices[numbers.get(node)].normal.add(ahead.cross(behind).setLength(angle));
      indices.push(numbers.get(node));
    }
  }
  for (const { normal } of vertices) normal.normalize();
  return { vertices, indices };
}

/** Both ends of each side along which two triangles meet at an angle. */
function creases(nodes, corners, normalAt) {
  const [unpaired, ends] = [new Map(), []];
  corners.forEach((from, corner) => {
    const to = corners[nextCorner(corner)];
    const twin = unpaired.get(to * nodes.length + from);
    if (twin === undefined) unpaired.set(from * nodes.length + to, corner);
    else if (normalAt(corner).dot(normalAt(nextCorner(twin))) < CREASE) ends.push(nodes[from], nodes[to]);
  });
  return ends;
}
