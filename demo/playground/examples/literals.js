export const script = `// A Python or JSON literal picks its own widget.
@5$d=Number
@(0,1,0.05)$d=Bounds
@(0,100,1,(20,80))$d=Range
@[2.5]$d=Number box
@True$d=Checkbox
@['red','green','blue']$d=List
@[['ham','egg','rye'],['egg']]$d=Several
`;

export const javascript = `// An array of records shows as a table.
export default (kwargs) =>
  Object.entries(kwargs).map(([name, value]) => ({
    name,
    type: Array.isArray(value) ? 'array' : typeof value,
  }));
`;

export const python = `# A list of dicts shows as a table.
def main(**kwargs):
    return [
        {"name": name, "type": type(value).__name__}
        for name, value in kwargs.items()
    ]
`;
