# Prepositions of several words.
format: 1

prepositions:
  aboard: {fr: à bord (de), mainly: en-fr}
  against: {fr: à l'encontre (de), mainly: fr-en}
  ahead of: {fr: devant, mainly: en-fr}
  all the way to: {fr: jusque, mainly: en-fr}
  along with: {fr: avec, mainly: en-fr}
  alongside: aux côtés (de)
  amid: {fr: au milieu (de), mainly: en-fr}
  amidst: {fr: au milieu (de), mainly: en-fr}
  apart from: [à part, {fr: hormis, mainly: fr-en}, {fr: mis à part, mainly: fr-en}]
  as a result of:
    - à la suite (de)
    - {fr: suite (à), mainly: fr-en}
    - {fr: par suite (de), mainly: fr-en}
  as early as: {fr: dès, mainly: en-fr}
  as from: {fr: à partir (de), mainly: en-fr}
  as of: [{fr: à partir (de), mainly: en-fr}, {fr: à compter (de), mainly: fr-en}]
  as opposed to: par opposition (à)
  as part of: dans le cadre (de)
  as regards: {fr: en ce qui concerne, mainly: en-fr}
  aside from: {fr: à part, mainly: en-fr}
  at the back of: à l'arrière (de)
  at the bottom of:
    - au fond (de)
    - {fr: au bas (de), mainly: fr-en}
    - {fr: en bas (de), mainly: fr-en}
  at the expense of: [aux dépens (de), {fr: au détriment (de), mainly: fr-en}]
  at the far end of: à l'autre bout (de)
  at the foot of: au pied (de)
  at the front of: à l'avant (de)
  at the mercy of: à la merci (de)
  at the risk of: au risque
  at the top of: [en haut (de), {fr: au haut (de), mainly: fr-en}]
  away from: {fr: loin (de), mainly: en-fr}
  bound for: à destination (de)
  by means of: au moyen (de)
  by way of: {fr: via, mainly: en-fr}
  considering: {fr: étant donné, mainly: en-fr}
  contrary to: {fr: contrairement (à), mainly: en-fr}
  depending on: en fonction (de)
  east of: à l'est (de)
  ever since: {fr: depuis, mainly: en-fr}
  for fear of: [de peur, {fr: par peur, mainly: fr-en}, {fr: de crainte, mainly: fr-en}]
  for lack of: [faute de, {fr: par manque de, mainly: fr-en}]
  for the purpose of: dans le but
  for the sake of: [pour le bien (de), {fr: dans l'intérêt (de), mainly: fr-en}]
  for want of: {fr: faute de, mainly: en-fr}
  given: [étant donné, {fr: compte tenu (de), mainly: fr-en}]
  in accordance with: conformément (à)
  in answer to: {fr: en réponse (à), mainly: en-fr}
  in comparison to: {fr: par rapport (à), mainly: en-fr}
  in comparison with:
    - {fr: par rapport (à), mainly: en-fr}
    - {fr: en comparaison (de), mainly: fr-en}
  in honor of: en l'honneur (de)
  in hopes of: {fr: dans l'espoir, mainly: en-fr}
  in light of: à la lumière (de)
  in memory of:
    - en mémoire (de)
    - {fr: à la mémoire (de), mainly: fr-en}
    - {fr: en souvenir (de), mainly: fr-en}
  in place of: {fr: à la place (de), mainly: en-fr}
  in possession of: en possession (de)
  in pursuit of: à la poursuite (de)
  in regard to: {fr: en ce qui concerne, mainly: en-fr}
  in reply to: {fr: en réponse (à), mainly: en-fr}
  in response to: en réponse (à)
  in return for:
    - {fr: en échange (de), mainly: en-fr}
    - {fr: en retour (de), mainly: fr-en}
    - {fr: en contrepartie (de), mainly: fr-en}
  in search of: [à la recherche (de), {fr: en quête (de), mainly: fr-en}]
  in terms of: [en termes de, {fr: en matière de, mainly: fr-en}]
  in the absence of: en l'absence (de)
  in the back of: {fr: à l'arrière (de), mainly: en-fr}
  in the event of: {fr: en cas de, mainly: en-fr}
  in the face of: {fr: face (à), mainly: en-fr}
  in the form of: sous la forme (de)
  in the front of: {fr: à l'avant (de), mainly: en-fr}
  in the hope of: dans l'espoir
  in the light of: {fr: à la lumière (de), mainly: en-fr}
  in the midst of: {fr: au milieu (de), mainly: en-fr}
  in the name of: {fr: au nom (de), mainly: en-fr}
  in the presence of: en présence (de)
  in the shape of: {fr: sous la forme (de), mainly: en-fr}
  in view of: {fr: étant donné, mainly: en-fr}
  including: y compris
  inside of: {fr: à l'intérieur (de), mainly: en-fr}
  judging by: {fr: à en juger par, mainly: en-fr}
  judging from: [à en juger par, {fr: à en juger d'après, mainly: fr-en}]
  near: [{fr: à proximité (de), mainly: fr-en}, {fr: non loin (de), mainly: fr-en}]
  north of: au nord (de)
  off of: {fr: de.prep, mainly: en-fr}
  on board: à bord (de)
  on both sides of:
    - des deux côtés (de)
    - {fr: de chaque côté (de), mainly: fr-en}
    - {fr: de part et d'autre (de), mainly: fr-en}
  on either side of: {fr: des deux côtés (de), mainly: en-fr}
  on the eve of: à la veille (de)
  on the left of: {fr: à gauche (de), mainly: en-fr}
  on the occasion of: à l'occasion (de)
  on the other side of: de l'autre côté (de)
  on the outskirts of: [à la périphérie (de), {fr: en périphérie (de), mainly: fr-en}]
  on the right of: {fr: à droite (de), mainly: en-fr}
  outside of: {fr: en dehors (de), mainly: en-fr}
  past: {fr: devant, mainly: en-fr}
  prior to: {fr: avant, mainly: en-fr}
  regardless of: indépendamment (de)
  south of: au sud (de)
  starting from: {fr: à partir (de), mainly: en-fr}
  through: {fr: au travers (de), mainly: fr-en}
  to the east of: {fr: à l'est (de), mainly: en-fr}
  to the left of: à gauche (de)
  to the north of: {fr: au nord (de), mainly: en-fr}
  to the right of: à droite (de)
  to the south of: {fr: au sud (de), mainly: en-fr}
  to the west of: {fr: à l'ouest (de), mainly: en-fr}
  together with: {fr: avec, mainly: en-fr}
  toward: [{fr: à l'égard (de), mainly: fr-en}, {fr: vis-à-vis (de), mainly: fr-en}]
  under the influence of:
    - sous l'influence (de)
    - {fr: sous l'emprise (de), mainly: fr-en}
    - {fr: sous l'effet (de), mainly: fr-en}
  underneath: {fr: sous, mainly: en-fr}
  up till: {fr: jusque, mainly: en-fr}
  up to: {fr: jusque, mainly: en-fr}
  up until: {fr: jusque, mainly: en-fr}
  via: [via, {fr: par l'intermédiaire (de), mainly: fr-en}, {fr: par le biais (de), mainly: fr-en}]
  west of: à l'ouest (de)
  with a view to: en vue
  with regard to: [en ce qui concerne, {fr: pour ce qui est (de), mainly: fr-en}]
  with respect to: {fr: en ce qui concerne, mainly: en-fr}
  with the aim of: {fr: dans le but, mainly: en-fr}
  with the exception of: à l'exception (de)
  with the help of: avec l'aide (de)
  with the intention of: dans l'intention
  within: {fr: au sein (de), mainly: fr-en}
