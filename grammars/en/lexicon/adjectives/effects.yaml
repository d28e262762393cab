# English adjectives: effects.
format: 1

adjectives:
  alarming: opinion
  amazing: it_inf plain it_that opinion
  amusing: opinion
  annoying: it_that plain it_inf opinion
  astonishing: opinion
  astounding: opinion
  boring: plain it_inf opinion
  comforting: opinion
  creepy: opinion
  depressing: plain it_inf opinion
  disappointing: opinion
  discouraging: opinion
  disgusting: opinion
  disturbing: opinion
  dull: opinion
  embarrassing: plain it_inf opinion
  encouraging: opinion
  entertaining: opinion
  exciting: plain it_inf opinion
  exhausting: plain it_inf opinion
  fascinating: opinion
  frightening: opinion
  frustrating: plain it_inf opinion
  humiliating: plain it_inf opinion
  inspiring: opinion
  insulting: opinion
  interesting: it_that plain tough opinion
  intriguing: opinion
  irritating: opinion
  monotonous: opinion
  moving: opinion
  outstanding: opinion
  promising: opinion
  reassuring: opinion
  refreshing: opinion
  relaxing: plain it_inf opinion
  revolting: opinion
  rewarding: opinion
  satisfying: opinion
  scary: plain it_inf opinion
  shocking: opinion
  spooky: opinion
  stimulating: opinion
  stressful: opinion
  surprising: plain it_that opinion
  tedious: opinion
  tempting: plain it_inf opinion
  terrifying: opinion
  threatening: opinion
  thrilling: opinion
  tiring: plain it_inf opinion
  touching: {is: opinion, cost: 0.5}
  troubling: opinion
  uninteresting: opinion
  upsetting: opinion
  worrying: opinion
