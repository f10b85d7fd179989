# Strict scores by the Benchmarking package, for the first plants of fleet.csv against all of them.
# Arguments: how many plants, and crs or vrs. Prints the seconds taken, then each plant's step.
suppressMessages(library(Benchmarking))
arguments <- commandArgs(trailingOnly = TRUE)
fleet <- as.matrix(read.csv("fleet.csv"))
fleet <- sweep(fleet, 2, pmax(colMeans(fleet), .Machine$double.xmin), "/")
columns <- function(prefix) fleet[, startsWith(colnames(fleet), prefix), drop = FALSE]
used <- cbind(columns("x"), columns("b"))
made <- columns("y")
direction <- cbind(0 * columns("x"), columns("b"), made)
scored <- seq_len(as.integer(arguments[1]))
seconds <- system.time(
  steps <- dea(used[scored, , drop = FALSE], made[scored, , drop = FALSE], RTS = arguments[2], ORIENTATION = "in-out",
               XREF = used, YREF = made, DIRECT = direction[scored, , drop = FALSE], FAST = TRUE)
)[["elapsed"]]
cat(sprintf("%.12g", c(seconds, steps)), sep = "\n")
