#include "viscoelastic/equations/linearSolvers.H"

#include "FlatOutput.H"
#include "StringStream.H"

namespace Foam::nvd
{

namespace
{

//- Whether the solver, preconditioner or smoother that key names, if any, is
//  for this kind of matrix. Stops if it is for neither kind.
template<class Kind>
bool suits(const dictionary& dict, const word& key, bool symmetric)
{
    if (dict.isDict(key))
    {
        return suits<Kind>(dict.subDict(key), key, symmetric);
    }
    if (!dict.found(key))
    {
        return true;
    }

    const word name(dict.get<word>(key));
    const auto& forSymmetric = *Kind::symMatrixConstructorTablePtr_;
    const auto& forOthers = *Kind::asymMatrixConstructorTablePtr_;
    const auto& table = symmetric ? forSymmetric : forOthers;
    if (!forSymmetric.found(name) && !forOthers.found(name))
    {
        FatalIOErrorInFunction(dict)
            << "Entry '" << key << "' is " << name << ", but must be one of "
            << flatOutput(table.sortedToc()) << exit(FatalIOError);
    }
    return table.found(name);
}

} // namespace

linearSolvers::linearSolvers(const faceGraph& faces, bool allowDirect)
    : mesh_(faces.mesh), plan_(allowDirect ? directPlan::New(faces) : nullptr),
      velocity_(controlsFor("U", false)), pressure_(controlsFor("p", true))
{
    if (mesh_.solutionDict().subOrEmptyDict("solvers").found(
            "tau", keyType::REGEX))
    {
        passedOver_.append("solvers.tau");
    }
}

dictionary linearSolvers::controlsFor(const word& field, bool symmetric)
{
    const dictionary solvers(mesh_.solutionDict().subOrEmptyDict("solvers"));
    if (const dictionary* given = solvers.findDict(field, keyType::REGEX))
    {
        // rheoTool selects the solvers of other libraries by solverType
        if (!given->found("solverType")
            && suits<lduMatrix::solver>(*given, "solver", symmetric)
            && suits<lduMatrix::preconditioner>(
                *given, "preconditioner", symmetric)
            && suits<lduMatrix::smoother>(*given, "smoother", symmetric)
            && !plan_)
        {
            return *given;
        }
        passedOver_.append("solvers." + field);
    }

    dictionary controls(
        IStringStream("solver GAMG; tolerance 1e-14; relTol 0.1;")());
    controls.add("smoother", word(symmetric ? "DIC" : "DILU"));
    return controls;
}

template<class Type>
void linearSolvers::record(const SolverPerformance<Type>& performance) const
{
    if (silent)
    {
        return;
    }

    const auto solved = mesh_.validComponents<Type>();
    for (direction i = 0; i < pTraits<Type>::nComponents; ++i)
    {
        if (solverPerformance::debug && component(solved, i) > 0)
        {
            solverPerformance(
                performance.solverName(),
                performance.fieldName() + pTraits<Type>::componentNames[i],
                component(performance.initialResidual(), i),
                component(performance.finalResidual(), i),
                component(performance.nIterations(), i))
                .print(Info.masterStream(UPstream::worldComm));
        }
    }
#if OPENFOAM >= 2312
    mesh_.data().setSolverPerformance(performance.fieldName(), performance);
#else
    mesh_.setSolverPerformance(performance.fieldName(), performance);
#endif
}

template void linearSolvers::record(const SolverPerformance<scalar>&) const;
template void linearSolvers::record(const SolverPerformance<vector>&) const;
template void linearSolvers::record(const SolverPerformance<symmTensor>&) const;

} // namespace Foam::nvd
