# English determiners that count in dozens.
format: 1

determiners:
  a dozen: pl adverbial=span
  half a dozen: {is: pl adverbial=span, also: [a half dozen]}
  two dozen: pl
  three dozen: pl
