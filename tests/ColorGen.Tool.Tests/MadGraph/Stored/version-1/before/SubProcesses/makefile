include ../../Source/make_opts
LINKLIBS = -lm
LIBS =
sample.exe: matrix1_orig.f $(LIBS) ; $(FC) $(FFLAGS) -o $@ $< $(LINKLIBS)
