include ../../Source/make_opts
LINKLIBS = -lm
LIBS =
include ../../Source/COLORGEN/colorgen.mk
sample.exe: matrix1_orig.f $(LIBS) ; $(FC) $(FFLAGS) -o $@ $< $(LINKLIBS)
