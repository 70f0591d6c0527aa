# Drawdown near a pumped well, by Cooper and Jacob's formula. The aquifer is synthetic.
{ given[$1] = $2 }

END {
  table = "drawdown.csv"
  print "when,drawdown_m" > table
  for (day = 1; day <= 100; day *= 10) {
    reach = 2.25 * given["transmissivity"] * day / (given["distance"] ^ 2 * given["storativity"])
    printf "day %d,%.10g\n", day, given["rate"] / (4 * atan2(0, -1) * given["transmissivity"]) * log(reach) > table
  }
}
