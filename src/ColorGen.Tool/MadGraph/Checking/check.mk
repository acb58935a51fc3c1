# Read after a folder's own makefile, this builds a driver of `colorgen madgraph --check` with that folder's compiler and flags.

ifndef COLORGEN_DIR
  include $(CHECK_ROOT)/Source/COLORGEN/colorgen.mk
endif

check_support.o: check_support.f90
	$(FC) $(FFLAGS) -c -o $@ check_support.f90

check_driver.o: check_driver.f check_support.o
	$(FC) $(FFLAGS) -c -o $@ check_driver.f

check_matrix.o: check_matrix.f
	$(FC) $(FFLAGS) $(MATRIX_FLAG) -I$(CHECK_ROOT)/Source -c -o $@ check_matrix.f

check_program: check_driver.o check_support.o $(CHECK_OBJECTS) $(COLORGEN_LIBRARY)
	$(FC) $(FFLAGS) -o $@ check_driver.o check_support.o $(CHECK_OBJECTS) $(COLORGEN_LIBRARY) $(LINKLIBS)
