# Frames whose French is a common verb. As rules, they leave that verb's own ranking alone.
format: 1

rules:
  - {en: "(x / get_something_doing.v)", fr: "(x / faire.v)", mainly: en-fr}
  - {en: "(x / get_into_a_state.v)", fr: "(x / rendre_adjectif.v)", mainly: en-fr}
  - {en: "(x / purchase_from.v)", fr: "(x / acheter.v)", mainly: en-fr}
  - {en: "(x / cause_to.v)", fr: "(x / amener.v)", mainly: en-fr}
  - {en: "(x / reassure_that.v)", fr: "(x / assurer.v)", mainly: en-fr}
  - {en: "(x / okay_with.adj)", fr: "(x / être_d'accord.v)", mainly: en-fr}
