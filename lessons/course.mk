# The built-in lessons, in the order of the course.
COURSE = \
  lessons/beale.lesson

EXTRA_DIST += $(COURSE) lessons/embed.awk
nodist_libpivotlab_a_SOURCES = course_table.c
CLEANFILES += course_table.c

course_table.c: $(COURSE) lessons/embed.awk lessons/course.mk
	$(AM_V_GEN)(cd $(srcdir) && LC_ALL=C $(AWK) -f lessons/embed.awk $(COURSE)) >$@.new && mv $@.new $@
