# Plots the density table of performance.md. Run here: gnuplot density.gnuplot
set terminal svg size 640,360 font "Helvetica,13" background "white"
set output "density.svg"
set logscale x 2
set logscale y 10
set xrange [2:1024]
set yrange [1:600]
set xlabel "Edges per vertex, n = 1000"
set ylabel "Speed-up over Johnson"
set grid
set key bottom right
set datafile separator "|"
table = "< grep -E '^[|] [0-9]+ [|]' ../performance.md | sed 's/×//g'"
plot table using 2:3 with linespoints linewidth 2 pointtype 7 title "random weights", \
     table using 2:5 with linespoints linewidth 2 pointtype 5 title "nearest neighbours in the plane"
