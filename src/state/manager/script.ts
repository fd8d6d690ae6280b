/** The manager's controls. Which of them show, and with what options, follows the chosen field. */
export const SCRIPT = `
c
  r$N=choice
    dd$d=Component
    tog$d=Pick&doc=Click a component in the dashboard without operating it
  togs$d=Group&o=['Grid','W&H','Other','Widget']
  togs$N=place&d=Apply to&o={'Target':'target','Box':'widget'}
  sel$d=Trait
  c$N=editor
    dd$d=Keyword
    fs$d=Amount
    togs$d=Unit&o=['px','em','rem','%','vw','vh']
    chk$N=flag&d=On
    text$d=Value
    r
      label$N=current
      btn$d=Default&doc=Take back the changes to this trait
  r$N=actions
    btn$d=Undo
    btn$d=Redo
    btn$d=Load&doc=Apply a state file
    btn$d=Save&button_style=primary&doc=Download the values and the styling as a state file
`;
