// The tables of docs/choosing.md. No figure here depends on the machine.

#ifndef nvd_tests_accuracy_H
#define nvd_tests_accuracy_H

namespace Foam::nvd::test
{

void printAccuracy();

} // namespace Foam::nvd::test

#endif
