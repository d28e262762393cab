# English adjectives: appeal.
format: 1

adjectives:
  adorable: opinion
  attractive: opinion
  beautiful: opinion
  bland: opinion
  charming: opinion
  chic: opinion
  classy: opinion
  comfortable: it_inf plain pp:with opinion
  cozy: {is: opinion, also: [cosy]}
  cute: opinion
  dazzling: opinion
  delicious: opinion
  delightful: opinion
  elegant: opinion
  exquisite: opinion
  fancy: {is: opinion, cost: 0.5}
  fashionable: opinion
  glorious: opinion
  good-looking: opinion
  gorgeous: opinion
  grand: opinion
  handsome: opinion
  hideous: opinion
  lovely: opinion
  luxurious: opinion
  magnificent: opinion
  majestic: opinion
  neat: opinion
  old-fashioned: opinion
  picturesque: opinion
  pretty: opinion
  sexy: opinion
  splendid: opinion
  stunning: opinion
  stylish: opinion
  sublime: opinion
  superb: opinion
  tasteless: opinion
  tasty: opinion
  tidy: opinion
  trendy: opinion
  ugly: opinion
