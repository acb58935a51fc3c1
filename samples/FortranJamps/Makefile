# With the tool installed, `make COLORGEN=colorgen` does without the checkout.
COLORGEN = dotnet run -c Release --project ../../src/ColorGen.Tool --
FC = gfortran
FFLAGS = -O3 -march=native

.PHONY: run clean

run: jamps
	./jamps

jamps: ttggg.f90 dense_color.f90 jamps.f90
	$(FC) $(FFLAGS) $^ -o $@

ttggg.f90:
	$(COLORGEN) emit "g g > t t~ g g g" --basis trace --normalization half --language fortran --name ttggg --output $@

clean:
	rm -f jamps ttggg.f90 *.mod
