# Market reports: prepositions, conjunctions, and the concepts that the rules supply.
format: 1

prepositions:
  relative to.mk: par rapport.mk
  compared with.mk:
    - comparativement.mk
    - {fr: contre.mk, if_en: "(x :object (y / range.mk.conj))", cost: {en-fr: -1.05, fr-en: -0.05}}
  versus.mk: contre.mk
  by (amount).mk: de (montant).mk
  to (level).mk: pour s'établir.mk
  from (to).mk: passer (de à).mk
  at.mk: à (niveau).mk
  above (a level).mk: au-dessus.mk
  below (a level).mk: au-dessous.mk
  namely.mk: namely.mk
  due to.mk, because of.mk: en raison.mk
  due mostly to.mk: principalement en raison.mk
  due partly to.mk: en partie à cause.mk
  led by.mk: sous l'impulsion.mk
  thanks to.mk: grâce.mk
  despite.mk: malgré.mk
  amid.mk: dans un contexte marqué par.mk
  based on.mk: d'après.mk
  given.mk: compte tenu.mk
  in response to.mk: en réaction.mk
  in anticipation of.mk: en prévision.mk
  according to.mk: selon.mk
  depending on.mk: en fonction.mk
  in line with.mk: conformément.mk
  in.mk: dans.mk
  for.mk: pour.mk
  by.mk: par.mk
  from.mk: en provenance.mk
  of.mk: de.mk
  to (a place).mk: à destination.mk
  to.mk: à.mk
  on.mk: sur.mk
  to (a crop).mk: en (culture).mk
  as is.mk: tout comme.mk
  in the face of.mk: face.mk
  across.mk: dans l'ensemble.mk
  between.mk: entre.mk
  among.mk: parmi.mk
  outside.mk: à l'extérieur.mk
  near.mk: près.mk
  under.mk: sous.mk
  about.mk: au sujet.mk
  with.mk: avec.mk
  without.mk: sans.mk
  including.mk: y compris.mk
  excluding.mk: à l'exception.mk
  such as.mk, as.mk: comme.mk
  along with.mk: de même que.mk
  instead of.mk: plutôt que.mk
  since.mk: depuis.mk
  during.mk: pendant.mk
  before.mk: avant.mk
  after.mk: après.mk
  until.mk: jusque.mk
  by (a date).mk: d'ici.mk
  as of.mk: en date.mk
  from (until).mk: de (à).mk
  ago.mk: il y a.mk
  earlier.mk: plus tôt.mk

conjunctions:
  and.mk: et.mk
  or.mk: ou.mk
  as well as.mk: ainsi que.mk
  but.mk: mais.mk
  while.mk: tandis que.mk
  as.mk: car.mk
  because.mk: parce que.mk
  although.mk: même si.mk
  after.mk: après que.mk
  when.mk: lorsque.mk
  if.mk: si.mk
  so.mk: de sorte que.mk
  where.mk: où.mk
  which.mk: ce qui.mk
  of which.mk: dont.mk
  comma.mk: comma.mk
  semicolon.mk: semicolon.mk
  range.mk: intervalle.mk
  or even.mk: voire.mk
  years.mk: années.mk
  after (doing).mk: après (avoir fait).mk
  before (doing).mk: avant de.mk
  without (doing).mk: sans (faire).mk
  in order to.mk: pour (faire).mk

determiners:
  all.mk: tout.mk
  most.mk: la plupart.mk
  some.mk: certain.mk
  several.mk: plusieurs.mk
  many.mk: beaucoup.mk
  a few.mk: quelques.mk
  few.mk, little.mk: peu.mk
  more.mk: davantage.mk
  less.mk: moins.mk
  each.mk: chaque.mk
  both.mk: deux.mk
  its.mk: son.mk
  their.mk: leur.mk
  last.mk: dernier.mk
  next.mk: prochain.mk

pronouns:
  this.mk: cela.mk
  it.mk: il.mk
  they.mk: ils.mk

verbs:
  be.mk: être.mk
  go (from).mk: passer.mk
  there be.mk: avoir (y).mk
  could.mk: pouvoir (peut-être).mk
  can.mk: pouvoir.mk
  must.mk: devoir (obligation).mk

adverbs:
  up.mk: hausse.mk
  down.mk: baisse.mk
  expected.mk: prévu.mk
  expected (before).mk: prévu précédemment.mk
  times.mk: fois.mk

nouns:
  amount.mk: montant.mk
  number.mk: numéro.mk
  percent.mk: pour cent.mk
  dollar sign.mk: signe dollar.mk
  euro sign.mk: signe euro.mk
  revised figure.mk: chiffre révisé.mk
