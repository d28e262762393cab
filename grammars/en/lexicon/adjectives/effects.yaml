# English adjectives: effects.
format: 1

adjectives:
  alarming: opinion
  amazing: plain it_that opinion
  amusing: opinion
  annoying: opinion
  astonishing: opinion
  astounding: opinion
  boring: plain it_inf opinion
  comforting: opinion
  creepy: opinion
  depressing: opinion
  disappointing: opinion
  discouraging: opinion
  disgusting: opinion
  disturbing: opinion
  dull: opinion
  embarrassing: plain it_inf opinion
  encouraging: opinion
  entertaining: opinion
  exciting: opinion
  exhausting: opinion
  fascinating: opinion
  frightening: opinion
  frustrating: opinion
  humiliating: opinion
  inspiring: opinion
  insulting: opinion
  interesting: plain tough opinion
  intriguing: opinion
  irritating: opinion
  monotonous: opinion
  moving: opinion
  outstanding: opinion
  promising: opinion
  reassuring: opinion
  refreshing: opinion
  relaxing: opinion
  revolting: opinion
  rewarding: opinion
  satisfying: opinion
  scary: opinion
  shocking: opinion
  spooky: opinion
  stimulating: opinion
  stressful: opinion
  surprising: plain it_that opinion
  tedious: opinion
  tempting: opinion
  terrifying: opinion
  threatening: opinion
  thrilling: opinion
  tiring: opinion
  touching: {is: opinion, cost: 0.5}
  troubling: opinion
  uninteresting: opinion
  upsetting: opinion
  worrying: opinion
