#ifndef FASTTILING_PROCESSOR_H
#define FASTTILING_PROCESSOR_H

/* Says what this build needs and the processor lacks, or returns NULL. */
const char *find_missing_instructions(void);

#endif
