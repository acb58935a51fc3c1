# Builds ColorGen's colour sums and links them in. Written by `colorgen madgraph`, whose --undo takes it out again.

# Add -march=native only if the programs run where they are compiled, which is not so for a gridpack or a mixed cluster.
COLORGEN_FLAGS ?= -O3

# Bounds checks cost nothing in MadGraph's straight lines, but much in loops over tables.
COLORGEN_INHERITED = $(filter-out -fbounds-check,$(FFLAGS) $(MATRIX_FLAG)) -fPIC

COLORGEN_DIR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
COLORGEN_LIBRARY := $(COLORGEN_DIR)/libcolorgen.a
COLORGEN_OBJECTS := $(patsubst %.f90,%.o,$(wildcard $(COLORGEN_DIR)/*.f90))
COLORGEN_GOAL := $(.DEFAULT_GOAL)

LIBS += $(COLORGEN_LIBRARY)

# Set for every target, and not globally, since CUDACPP's makefile later starts this list anew.
%: LINKLIBS += -L$(COLORGEN_DIR) -lcolorgen

# The same for the makefile of the Python module that holds all subprocesses.
LINKLIBS_ME += -L$(COLORGEN_DIR) -lcolorgen
LINKLIBS_ALL += -L$(COLORGEN_DIR) -lcolorgen
$(wildcard */matrix.f): | $(COLORGEN_LIBRARY)

# Several subprocesses may be made at once, so each product is finished apart and then moved in. That also disposes of the
# .mod file, which make would take for Modula-2.
$(COLORGEN_OBJECTS): %.o: %.f90 $(COLORGEN_DIR)/../make_opts
	work=$@.$$$$ && mkdir -p $$work && \
	(cd $$work && $(FC) $(COLORGEN_INHERITED) $(COLORGEN_FLAGS) -c ../$(<F) && mv $(@F) ..); \
	status=$$?; rm -rf $$work; exit $$status

$(COLORGEN_LIBRARY): $(COLORGEN_OBJECTS)
	$(AR) rcs $@.$$$$ $^ && mv $@.$$$$ $@

.PHONY: colorgen_clean
clean: colorgen_clean
colorgen_clean:
	$(RM) $(COLORGEN_OBJECTS) $(COLORGEN_LIBRARY)

.DEFAULT_GOAL := $(COLORGEN_GOAL)
