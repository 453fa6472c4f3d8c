# Writes pwt91.csv from Debian's r-cran-pwt9: Rscript export.R
library(pwt9)
columns <- c("isocode", "year", "rgdpna", "emp", "avh", "pop", "rkna", "rnna", "labsh", "delta")
table <- pwt9.1[!is.na(pwt9.1$rgdpna), columns]
names(table)[1] <- "countrycode"
# The publisher stores single precision, so eight digits lose nothing that matters.
table[-(1:2)] <- signif(table[-(1:2)], 8)
write.csv(table, "pwt91.csv", row.names = FALSE, quote = FALSE, na = "")
