# French verbs of which "en" or "y" is a part.
format: 1

verbs:
  (s'en) aller: intr reflexive with_en
  (s'en) faire: intr pp:pour reflexive invariable with_en
  (s'en) sortir: intr reflexive with_en
  (en) avoir (assez): intr pp:de inf:de particle:assez with_en state
  (en) avoir (marre): intr pp:de inf:de particle:marre with_en state
  (en) finir: intr pp:avec with_en
  (en) vouloir: dat with_en state
  (y) arriver: intr être with_y
