# Days, dates, hours, ages and lengths of time.
format: 1

rules:
  # French names a day with no preposition.
  - en: "(p / on.prep)"
    fr: "(p / temps.prep)"
    mainly: en-fr
    cost: -1
    if_en: "(p :ARG2 (y :class time))"
  - en: "(p / on.prep)"
    fr: "(p / temps.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG2 (y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n))"
    unless_fr: ["(p :ARG2 (y :quant q))", "(p :ARG2 (y :whole q))"]
  - en: "(p / on.prep)"
    fr: "(p / temps.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG2 (y :date d))"
  - en: "(y :det indef :number pl)"
    fr: "(y :det def :number sg)"
    cost: -0.5
    if_en: "(y / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|sunday.n|weekend.n)"
    if_fr: "(p / temps.prep :ARG2 (y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|\
        dimanche.n))"
    unless_fr: "(y :ARG1-of m)"
  - en: "(p / in.prep)"
    fr: "(p / temps.prep)"
    cost: -1
    if_en: "(p :ARG2 (y / morning.n|afternoon.n|evening.n :det def))"
    if_fr: "(p :ARG2 (y / matin.n|après-midi.n|soir.n :det def))"
    unless_fr: ["(p :ARG2 (y :whole w))", "(p :ARG2 (y :ARG1-of m))"]
  - en: "(p / at.prep)"
    fr: "(p / à.prep)"
    cost: -0.3
    if_en: "(p :ARG2 (y :class time))"
    if_fr: "(p :ARG2 (y :class time))"

  - en: "(y :det none)"
    fr: "(y :det none)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n|janvier.n|\
        février.n|mars.n|avril.n|mai.n|juin.n|juillet.n|août.n|septembre.n|octobre.n|\
        novembre.n|décembre.n)"
  - en: "(v / be.v :ARG1 (s / it.pron) :ARG2 y)"
    fr: "(v / être.v :ARG1 (s / nous.pron|on.pron) :ARG2 y)"
    mainly: fr-en
    cost: -1
    if_fr: "(y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n|janvier.n|\
        février.n|mars.n|avril.n|mai.n|juin.n|juillet.n|août.n|septembre.n|octobre.n|\
        novembre.n|décembre.n)"

  # Months and seasons.
  - en: "(p / in.prep)"
    fr: "(p / en.prep)"
    mainly: en-fr
    cost: -1
    if_en: "(p :ARG2 (y / january.n|february.n|march.n|april.n|may.n|june.n|july.n|august.n|\
        september.n|october.n|november.n|december.n :det none))"
  - en: "(p / in.prep :ARG2 (y :det def|mass))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -3
    if_en: "(y / summer.n|winter.n|autumn.n|fall.n)"
    unless_en: "(y :ARG1-of m)"
  - en: "(p / in.prep :ARG2 (y :det def|mass))"
    fr: "(p / à.prep :ARG2 (y :det def))"
    cost: -3
    if_en: "(y / spring.n)"
    if_fr: "(y / printemps.n)"
  - en: "(p / in.prep)"
    fr: "(p / en.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y / janvier.n|février.n|mars.n|avril.n|mai.n|juin.n|juillet.n|août.n|\
        septembre.n|octobre.n|novembre.n|décembre.n))"

  # How long, and how soon.
  - en: "(p / for.prep)"
    fr: "(p / pendant.prep)"
    mainly: en-fr
    cost: -1
    if_en: "(p :ARG2 (y :class time :number n))"
    unless_en:
      - "(p :ARG2 (y :det def|none|mass))"
      - "(p :ARG2 (y :poss z))"
      - "(p :ARG2 (y :day z))"
      - "(p :ARG2 (y :date z))"
      - "(p :ARG2 (y :quant (q / this.det|next.det|that.det)))"
  - en: "(p / for.prep)"
    fr: "(p / pendant.prep|durant.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y :class time))"
    unless_fr:
      - "(p :ARG2 (y :det def))"
      - "(p :ARG2 (y :poss z))"
      - "(p :ARG2 (y :quant (q / ce.det)))"
  - en: "(p / time.prep)"
    fr: "(p / pendant.prep|durant.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(p :ARG2 (y :class time :whole w))"
  - en: "(p / for.prep)"
    fr: "(p / temps.prep)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(p :ARG2 (y / minute.n|seconde.n|heure.n|instant.n :det indef))"
    unless_fr: "(m / après.adv|avant.adv|plus_tard.adv|plus_tôt.adv)"
  - en: "(p / for.prep)"
    fr: "(p / temps.prep)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(p :ARG2 (y / minute.n|heure.n|jour.n|semaine.n|mois.n|an.n|année.n :count n))"
    unless_fr: ["(y :rate r)", "(m / après.adv|avant.adv|plus_tard.adv|plus_tôt.adv)"]
  - {en: "(p / in.prep)", fr: "(p / en_durée.prep)", mainly: fr-en}
  - en: "(p / in.prep)"
    fr: "(p / en_durée.prep)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(v :tense past :ARG1-of p)"
      - "(p :ARG2 (y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n))"
    unless_en: ["(y :det def)", "(y :quant (q / this.det|that.det))"]
  - en: "(p / to.prep)"
    fr: "(p / jusque.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(p :ARG2 y)"
    unless_fr:
      - "(y :class time)"
      - "(y / *.adv|horloge.n|fin.n|mort.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
  - en: "(x :number pl :count n :quant (d / every.det))"
    fr: "(x :number pl :count n :det def :whole (d / tout.det))"
    mainly: en-fr
    cost: -0.5
  - en: "(x :number pl :count n :quant (d / every.det))"
    fr: "(x :number pl :count n :det def :whole (d / tout.det))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :class time)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -0.2
    if_en: "(y / morning.n|evening.n|afternoon.n|sunday.n|weekend.n)"

  # "Cela fait trois ans que ...".
  - en: "(c :tense present :perfect + :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(f / faire.v :tense present :ARG1 (s / ce.pron) :ARG2 (y :rel (c :tense present \
        :ARG1-of (p / temps.prep :ARG2 y))))"
    mainly: fr-en
    cost: -2
  - en: "(f / be.v :tense present :perfect + :ARG1 (s / it.pron) :ARG2 y \
        :ARG1-of (p / since.conj :ARG2 c))"
    fr: "(f / faire.v :tense present :ARG1 (s / ce.pron) :ARG2 (y :rel (c \
        :ARG1-of (p / temps.prep :ARG2 y))))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(c :tense past)"
  - en: "(p / by.prep)"
    fr: "(p / d'ici.prep)"
    cost: {en-fr: -1, fr-en: 0}
    if_en: "(p :ARG2 (y :class time))"
  - en: "(p / by.prep)"
    fr: "(p / d'ici.prep)"
    mainly: en-fr
    cost: -1
    if_en: "(p :ARG2 (y / tomorrow.adv|tonight.adv|then.adv|clock.n|end.n))"
  - {en: "(p / from.prep)", fr: "(p / à_partir_de.prep|dès.prep)", mainly: fr-en}
