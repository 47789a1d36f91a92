architecture: arm64
device: {ids: {serail: a1}}
nodes: [{id: 7}]
sight: {id: edge}
