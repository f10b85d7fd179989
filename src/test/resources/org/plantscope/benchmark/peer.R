# The Benchmarking package on fleet.csv. Arguments: the work, a count, and crs or vrs.
# "strict" scores so many plants against all of them; "bootstrap" makes so many draws.
# Prints the seconds taken, then each plant's step or corrected score.
suppressMessages(library(Benchmarking))
arguments <- commandArgs(trailingOnly = TRUE)
count <- as.integer(arguments[2])
returns <- arguments[3]
fleet <- as.matrix(read.csv("fleet.csv"))
fleet <- sweep(fleet, 2, pmax(colMeans(fleet), .Machine$double.xmin), "/")
columns <- function(prefix) fleet[, startsWith(colnames(fleet), prefix), drop = FALSE]
used <- cbind(columns("x"), columns("b"))
made <- columns("y")
direction <- cbind(0 * columns("x"), columns("b"), made)
scored <- seq_len(count)
set.seed(1)
seconds <- system.time(
  figures <- if (arguments[1] == "bootstrap") {
    dea.boot(used, made, NREP = count, RTS = returns)$eff.bc
  } else {
    dea(used[scored, , drop = FALSE], made[scored, , drop = FALSE], RTS = returns, ORIENTATION = "in-out",
        XREF = used, YREF = made, DIRECT = direction[scored, , drop = FALSE], FAST = TRUE)
  }
)[["elapsed"]]
cat(sprintf("%.12g", c(seconds, figures)), sep = "\n")
