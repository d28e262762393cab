# Second entries for the French adjectives that need no noun after a possessive: mon préféré.
format: 1

adjectives:
  favori: side=alone
  préféré: side=alone
  nouveau: side=alone
