# The libraries one after the other, then the programs side by side, with one
# pool of jobs for all. Run by etc/wmake/build.

.PHONY: all libraries $(NVD_PROGRAMS)

all: libraries $(NVD_PROGRAMS)

libraries:
	+@for folder in $(NVD_LIBRARIES); do etc/wmake/target $$folder || exit; done

$(NVD_PROGRAMS): libraries
	+@etc/wmake/target $@
