# "It" as a subject that takes up a thing named in another clause.
format: 1

rules:
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(v / empty.adj|full.adj|cold.adj|hot.adj|warm.adj|sweet.adj|broken.adj|open.adj|\
        closed.adj|locked.adj|heavy.adj|expensive.adj|cheap.adj|old.adj|new.adj|dirty.adj|\
        clean.adj|ready.adj|ripe.adj|delicious.adj|small.adj|big.adj|believable.adj|true.adj|\
        wrong.adj|belong.v|break.v|get_cold.v|cry.v|work.v|melt.v :ARG1 x)"
      - "(w / *.v :ARG2 (n / car.n|house.n|room.n|door.n|question.n|letter.n|window.n|table.n|\
        key.n|box.n|song.n|idea.n|story.n|light.n|watch.n|water.n|cup.n|apple.n|chair.n|dress.n|\
        food.n|shirt.n|guitar.n|bottle.n|suitcase.n|beer.n|tie.n|map.n|rope.n|photo.n|machine.n|\
        clock.n|jacket.n|ring.n|soup.n|meat.n|pizza.n|radio.n|lamp.n|pie.n|sauce.n|salad.n|\
        answer.n|street.n|city.n :number sg))"
    unless_en: ["(v / cold.adj|hot.adj|warm.adj :tense t)", "(v :ARG2 w)", "(v / true.adj)"]
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(v / empty.adj|full.adj|cold.adj|hot.adj|warm.adj|sweet.adj|broken.adj|open.adj|\
        closed.adj|locked.adj|heavy.adj|expensive.adj|cheap.adj|old.adj|new.adj|dirty.adj|\
        clean.adj|ready.adj|ripe.adj|delicious.adj|small.adj|big.adj|believable.adj|true.adj|\
        wrong.adj|belong.v|break.v|get_cold.v|cry.v|work.v|melt.v :ARG1 x)"
      - "(w / *.v :ARG2 (n / book.n|cake.n|coffee.n|tea.n|bread.n|milk.n|wine.n|umbrella.n|\
        computer.n|phone.n|bag.n|coat.n|hat.n|bed.n|movie.n|film.n|bike.n|bicycle.n|pen.n|knife.n|\
        sandwich.n|cheese.n|store.n|restaurant.n|hotel.n|dictionary.n|camera.n|wallet.n|glass.n|\
        baby.n|dog.n|cat.n :number sg))"
    unless_en: ["(v / cold.adj|hot.adj|warm.adj :tense t)", "(v :ARG2 w)", "(v / true.adj)"]
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -0.4
    if_en: "(c :op1 (w :ARG1 (n / car.n|house.n|room.n|door.n|question.n|letter.n|window.n|table.n|\
        key.n|box.n|song.n|idea.n|story.n|light.n|watch.n|water.n|cup.n|apple.n|chair.n|dress.n|\
        food.n|shirt.n|guitar.n|bottle.n|suitcase.n|beer.n|tie.n|map.n|rope.n|photo.n|machine.n|\
        clock.n|jacket.n|ring.n|soup.n|meat.n|pizza.n|radio.n|lamp.n|pie.n|sauce.n|salad.n|\
        answer.n|street.n|city.n :number sg)) :op2 (v / *.adj :ARG1 x))"
    unless_en:
      - "(v / cold.adj|hot.adj|warm.adj|true.adj|ok.adj|okay.adj|fine.adj|possible.adj|\
        impossible.adj|late.adj)"
      - "(v :subject impersonal)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -0.4
    if_en: "(c :op1 (w :ARG1 (n / book.n|cake.n|coffee.n|tea.n|bread.n|milk.n|wine.n|umbrella.n|\
        computer.n|phone.n|bag.n|coat.n|hat.n|bed.n|movie.n|film.n|bike.n|bicycle.n|pen.n|knife.n|\
        sandwich.n|cheese.n|store.n|restaurant.n|hotel.n|dictionary.n|camera.n|wallet.n|glass.n|\
        baby.n|dog.n|cat.n :number sg)) :op2 (v / *.adj :ARG1 x))"
    unless_en:
      - "(v / cold.adj|hot.adj|warm.adj|true.adj|ok.adj|okay.adj|fine.adj|possible.adj|\
        impossible.adj|late.adj)"
      - "(v :subject impersonal)"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(v / where.adv :ARG1 x)"
      - "(w / leave.v|put.v|put_back.v :ARG2 (n / car.n|house.n|room.n|door.n|question.n|letter.n|\
        window.n|table.n|key.n|box.n|song.n|idea.n|story.n|light.n|watch.n|water.n|cup.n|apple.n|\
        chair.n|dress.n|food.n|shirt.n|guitar.n|bottle.n|suitcase.n|beer.n|tie.n|map.n|rope.n|\
        photo.n|machine.n|clock.n|jacket.n|ring.n|soup.n|meat.n|pizza.n|radio.n|lamp.n|pie.n|\
        sauce.n|salad.n|answer.n|street.n|city.n :number sg))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(v / where.adv :ARG1 x)"
      - "(w / leave.v|put.v|put_back.v :ARG2 (n / book.n|cake.n|coffee.n|tea.n|bread.n|milk.n|\
        wine.n|umbrella.n|computer.n|phone.n|bag.n|coat.n|hat.n|bed.n|movie.n|film.n|bike.n|\
        bicycle.n|pen.n|knife.n|sandwich.n|cheese.n|store.n|restaurant.n|hotel.n|dictionary.n|\
        camera.n|wallet.n|glass.n|baby.n|dog.n|cat.n :number sg))"
