# Set phrases and patterns with "make", into French.
format: 1

verbs:
  make a couple of friends: {fr: se faire quelques amis, cost: {en-fr: -2, fr-en: -1.5}}
  make a decent living: {fr: gagner de quoi bien vivre, cost: {en-fr: -2, fr-en: 0}}
  make a few friends: {fr: se faire quelques amis, mainly: en-fr, cost: -2}
  make a good living: {fr: gagner de quoi bien vivre, mainly: en-fr, cost: -2}
  make a run: {fr: foncer vers, cost: {en-fr: -2, fr-en: 1}}
  make a tour: {fr: faire le tour, mainly: en-fr, cost: -2}
  make allowance: {fr: tenir compte, mainly: en-fr, cost: -2}
  make allowances: {fr: tenir compte, mainly: en-fr, cost: -2}
  make both ends meet: {fr: joindre les deux bouts, mainly: en-fr, cost: -3}
  make every effort: {fr: faire tout le possible, cost: {en-fr: -3, fr-en: -1.5}}
  make feel guilty: {fr: culpabiliser, cost: {en-fr: -2, fr-en: -1.5}}
  make her point: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make herself up: {fr: se maquiller, mainly: en-fr, cost: -2}
  make it fast: {fr: faire vite, mainly: en-fr, cost: -2}
  make it so: {fr: faire en sorte, mainly: en-fr, cost: -2}
  make myself up: {fr: se maquiller, mainly: en-fr, cost: -2}
  make our point: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make short work: {fr: expédier, mainly: en-fr, cost: -3}
  make some friends: {fr: se faire quelques amis, mainly: en-fr, cost: -2}
  make that clear: {fr: être bien clair, cost: {en-fr: -2, fr-en: 2}}
  make that very clear: {fr: être bien clair, mainly: en-fr, cost: -2}
  make their point: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make this clear: {fr: être bien clair, mainly: en-fr, cost: -2}
  make this fast: {fr: faire vite, mainly: en-fr, cost: -2}
  make this quick: {fr: faire vite, mainly: en-fr, cost: -2}
  make this very clear: {fr: être bien clair, mainly: en-fr, cost: -2}
  make very short work: {fr: expédier, mainly: en-fr, cost: -3}
  make yourself up: {fr: se maquiller, mainly: en-fr, cost: -2}

rules:
  - en: "(x / make.v :ARG2 (y / it.pron))"
    fr: "(x / y_arriver.v)"
    mainly: en-fr
    cost: -2
    if_en: "(m / must.v|may.v|have_to.v|hope.v|want.v|try.v|think.v :ARG2 x)"
    unless_en:
      - "(x :ARG3 z)"
      - "(x :ARG1-of (p / for.prep|with.prep|from.prep|out_of.prep|of.prep))"
      - "(x :tense past)"
  - en: "(x / make.v :ARG2 (y / it.pron))"
    fr: "(x / y_arriver.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense future)"
    unless_en:
      - "(x :ARG3 z)"
      - "(x :ARG1-of (p / for.prep|with.prep|from.prep|out_of.prep|of.prep))"
  - en: "(x / make_it.v)"
    fr: "(x / venir.v)"
    mainly: en-fr
    cost: -4
    if_en: "(g / glad.adj|happy.adj|sorry.adj :ARG2 (c / can.v :ARG2 x))"
  - en: "(x / make.v :ARG2 y :ARG3 z)"
    fr: "(x / faire_de_quelqu'un.v :ARG2 y :ARG3 z)"
    mainly: en-fr
    cost: -2
    if_en: "(y :class human)"
    unless_en: ["(z / self.pron)", "(y / friend.n|enemy.n|husband.n|wife.n :det indef)"]
  - en: "(x / make.v :ARG2 (y / what.pron :rel r) :ARG3 z)"
    fr: "(x / faire_de_quelqu'un.v :ARG2 (y / quoi.pron :rel r) :ARG3 z)"
    mainly: en-fr
    cost: -2
    if_en: "(r / be.v)"
  - en: "(x / make.v :ARG2 y :ARG3 z)"
    fr: "(x / être.v :ARG2 y :ARG1-of (p / pour.prep :ARG2 z))"
    mainly: en-fr
    cost: -3
    if_en: "(y / husband.n|wife.n :det indef :ARG1-of (a / good.adj))"
  - en: "(x / make_of_someone.v :ARG2 (w / what.pron) :ARG3 y)"
    fr: "(x / penser_de.v :ARG2 (w / quoi.pron) :ARG3 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s / you.pron) :tense present)"
  - en: "(x / make.v :polarity - :ARG2 (y / difference.n :number sg :quant (n / no.det|any.det)) \
      :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / être_égal.v :ARG2 z)"
    mainly: en-fr
    cost: -4
    if_en: "(z :class human|pronoun)"
  - en: "(x / to.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(v / make.v :ARG2 (y / difference.n|sense.n) :ARG1-of x)"
      - "(x :ARG2 (z :class human|pronoun))"
  - en: "(x / make.v :ARG2 (y / difference.n :number n) :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / faire.v :ARG2 (y / différence.n :number n) :ARG1-of (p / pour.prep :ARG2 z))"
    mainly: en-fr
    cost: -3.5
  - en: "(x / make_a_difference.v)"
    fr: "(x / faire_la_différence.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human))"
  - en: "(x / make.v :ARG2 (v / look_seem.v :ARG2 a))"
    fr: "(x / faire.v :ARG2 (v / paraître.v :ARG2 a))"
    mainly: en-fr
    cost: -2
    if_en: "(a / *.adj)"
  - en: "(x / make.v :ARG2 (v :ARG1 o))"
    fr: "(x / obliger.v :ARG3 o :ARG2 (v :ARG1 o))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :mood imperative :polarity -)"
      - "(o / i.pron)"
      - "(v / hurt.v|shoot.v|kill.v|hit.v|do.v|use.v|call.v|come.v|go.v|choose.v|beg.v|ask.v|\
        tell.v|say.v|repeat.v|fire.v)"
  - en: "(x / make.v :ARG2 (v / go.v :ARG1 o))"
    fr: "(x / obliger.v :ARG3 o :ARG2 (v / aller.v :ARG1 o :ARG1-of (y / y.adv)))"
    mainly: en-fr
    cost: -2
    if_en: "(o :class human|pronoun)"
    unless_en: "(v :ARG1-of (m / to.prep|into.prep|in.prep|through.prep|with.prep|there.adv|\
      home.adv|away.adv))"
  - en: "(x / make.v :ARG2 (v / decide.v :ARG1 o :ARG2 (w :ARG1 o)))"
    fr: "(x / pousser.v :ARG3 o :ARG2 (w :ARG1 o))"
    mainly: en-fr
    cost: -2
  - en: "(x / make.v)"
    fr: "(x / respecter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / deadline.n))"
  - en: "(x / make.v :ARG2 (y / drink.n) :ARG3 z)"
    fr: "(x / servir.v :ARG2 (y / verre.n) :ARG3 z)"
    mainly: en-fr
    cost: -2
  - en: "(x / make_up.v|make_up_for.v)"
    fr: "(x / rattraper.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / time.n|delay.n|sleep.n|class.n|lesson.n))"
    unless_en: "(y :det mass)"
  - en: "(x / make_use.v)"
    fr: "(x / profiter.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / opportunity.n|chance.n|occasion.n))"
  - en: "(x / make_sense.v)"
    fr: "(x / logique.adj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (v / *.v))"
  - en: "(x / make_it_clear.v)"
    fr: "(x / clair.adj)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / make.v :ARG2 (y / exception.n) :ARG1-of (o / of.prep))"
    fr: "(x / faire.v :ARG2 (y / exception.n) :ARG1-of (o / pour.prep))"
    mainly: en-fr
    cost: -3
