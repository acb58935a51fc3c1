# Builds ColorGen's colour sums and links them in. Written by `colorgen madgraph`, whose --undo takes it out again.

# Add -march=native only if the programs run where they are compiled, which is not so for a gridpack or a mixed cluster.
COLORGEN_FLAGS ?= -O3

# Bounds checks cost nothing in MadGraph's straight lines, but much in loops over tables.
COLORGEN_INHERITED = $(filter-out -fbounds-check,$(FFLAGS) $(MATRIX_FLAG)) -fPIC

COLORGEN_RULES := $(lastword $(MAKEFILE_LIST))
COLORGEN_DIR := $(patsubst %/,%,$(dir $(COLORGEN_RULES)))
COLORGEN_LIBRARY := $(COLORGEN_DIR)/libcolorgen.a
COLORGEN_OBJECTS := $(patsubst %.f90,%.o,$(wildcard $(COLORGEN_DIR)/*.f90))
COLORGEN_GOAL := $(.DEFAULT_GOAL)

# The path is absolute, since f2py links in another folder from Python 3.12 on.
COLORGEN_LINK := -L'$(subst ','\'',$(abspath $(COLORGEN_DIR)))' -lcolorgen

ifneq ($(MAKECMDGOALS),clean)
  COLORGEN_EDITED := $(shell sh $(COLORGEN_DIR)/colorgen.sh $(COLORGEN_DIR))
  ifneq ($(COLORGEN_EDITED),)
    $(error ColorGen: edited after the rewrite: $(COLORGEN_EDITED). The colour sums hold only for the text they were proved \
      for. Run `colorgen madgraph` on the folder, which takes the edit in or says how to)
  endif

  # Make brings its makefiles up to date first, so the library is there for every target.
  $(COLORGEN_RULES): | $(COLORGEN_LIBRARY)
endif

LIBS += $(COLORGEN_LIBRARY)

# Set for every target, and not globally, since a makefile may start these lists anew further down.
%: LINKLIBS += $(COLORGEN_LINK)

# The same for the makefile of the Python module that holds all subprocesses.
LINKLIBS_ME += $(COLORGEN_LINK)
LINKLIBS_ALL += $(COLORGEN_LINK)

# Other programs link with libMadLoop.a alone, so it takes the objects in.
OLP_static: OLP_PROCESS += $(COLORGEN_OBJECTS)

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
