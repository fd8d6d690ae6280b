export const script = `##Two ways
// link keeps two widgets equal.
@is$d=Volume&val=40
it$d=Exactly&link=volume

##One way
// With dlink, one follows the other.
@play$d=Frame&max=48&loop=True
ip$d=Rendered&max=48&dlink=frame
text$d=Caption&val=Type **Markdown** here
md$dlink=caption
`;

export const javascript = `export default ({ volume, frame }) =>
  \`Frame \${frame} plays at \${volume}% of full volume.\`;
`;

export const python = `def main(volume, frame, **others):
    return f"Frame {frame} plays at {volume}% of full volume."
`;
