# English names: wars, treaties and other names from history and science.
format: 1

names:
  Antarctic: the place
  Christopher Columbus: male human
  Civil War: the
  Democratic Party: the
  Elba: place
  Fifth Avenue: place
  God: male
  Gulf War: the
  Hanover: place
  Hudson River: the place
  IRS: the
  Korean War: the
  Leonardo da Vinci: male human
  Mars: place
  Noah: male human
  Republican Party: the
  Rubicon: the
  Sputnik:
  Vietnam War: the
  World War One: {also: [World War I, WWI]}
  World War Two: {also: [World War II, WWII]}
