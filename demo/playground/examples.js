export const examples = {
  Weather: `#Weather report
// Edit any line.
@togs$d=Variable&o=['Rain','Wind','Sun']
@(1,60,1,30)$d=Days
@ir$d=Years&min=1990&max=2030&val=(2005,2020)
@dd$d=Station&o=['Lima','Oslo','Pune']&val=Oslo
@color$d=Line&val=teal
row
  @True$d=Smooth
  @False$d=Show the trend
`,

  Literals: `// A Python or JSON literal picks its own widget.
5$d=Number
(0,1,0.05)$d=Bounds
(0,100,1,(20,80))$d=Range
[2.5]$d=Number box
True$d=Checkbox
['red','green','blue']$d=List
[['ham','egg','rye'],['egg']]$d=Several
`,

  Links: `##Two ways
// link keeps two widgets equal.
@is$d=Volume&val=40
it$d=Exactly&link=volume

##One way
// With dlink, one follows the other.
play$d=Frame&max=48&loop=True
ip$d=Rendered&max=48&dlink=frame
text$d=Caption&val=Type **Markdown** here
md$dlink=caption
`,

  Layout: `tabs$t=Mixer,Output,About
  row
    @is$d=Bass&ori=v&val=70
    @is$d=Middle&ori=v&val=45
    @is$d=Treble&ori=v&val=60
    @fs$d=Gain&ori=v&max=2&val=1.6
  accordion$t=Format,Level
    radio$d=Codec&o=['FLAC','Opus','WAV']
    col
      (-24.,0,0.5,-6.)$d=Peak
      True$d=Normalise
  md$val=A box holds what is **indented** under it.
`,

  Training: `#Train a model
dd$d=Optimiser&o=['Adam','SGD','RMSprop']
fls$d=Learning rate&min=1e-6&max=1&val=0.001
selslider$d=Batch size&o=[16,32,64,128]&val=64
fs$d=Dropout&max=1&step=0.05&val=0.2&readout_format=.0%
it$d=Epochs&min=1&val=20
// Only the button has an @, so a function waits for it.
row
  @btn$d=Train&button_style=primary
  True$d=Stop early
`,

  Form: `#Book a room
text$d=Guest&ph=Full name&required=True
date$d=Arrival&val=2030-06-01
it$d=Nights&min=1&max=30&val=2
togs$d=Room&o={'Single':1,'Double':2,'Family':4}
sm$d=Extras&o=['Breakfast','Parking','Cot']&val=['Cot']
textarea$d=Notes&rows=2
`,

  'List form': `# A list pasted from Python's Shaolin works as it is.
scaler = ['c$N=array_scaler',
  ['@(0,100,1,(0.,100.))$N=scale_slider&d=Range',
   ['r$N=main_row',
    ['@dd$d=Apply&o=["one","two","three"]',
     '@True$d=Scale']]]]
`,
};
