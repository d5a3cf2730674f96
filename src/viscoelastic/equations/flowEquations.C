#include "viscoelastic/equations/flowEquations.H"

#include "IOdictionary.H"
#include "StringStream.H"

#include <cmath>

namespace Foam::nvd
{

namespace
{

//- Where the field exceeds the limit, in words; empty if nowhere
template<class Type>
string beyond(const volField<Type>& field, scalar limit)
{
    // What is not a number counts as the largest
    label worst = -1;
    scalar largest = 0;
    forAll(field, cell)
    {
        const scalar size = magSqr(field[cell]);
        if (!(size <= largest) && largest < VGREAT)
        {
            largest = std::isfinite(size) ? size : VGREAT;
            worst = cell;
        }
    }
    const scalar overall = returnReduce(largest, maxOp<scalar>());
    if (std::sqrt(overall) < limit)
    {
        return "";
    }

    const label rank = returnReduce(
        label(largest == overall ? Pstream::myProcNo() : -1), maxOp<label>());
    const vector where = returnReduce(
        rank == Pstream::myProcNo() ? field.mesh().cellCentres()[worst]
                                    : vector(Zero),
        sumOp<vector>());
    OStringStream text;
    text << field.name() << " has grown without bound in the cell at " << where;
    return text.str();
}

string stressDivergence(const polymerStress& stress)
{
    // No polymer extends to a hundred thousand times its length at rest
    constexpr scalar mostStretch = 1e10;

    for (const stressEquation& mode : stress.modes)
    {
        string fault(
            beyond(mode.fields.tau(), mostStretch * mode.model.modulus()));
        if (!fault.empty())
        {
            return fault;
        }
    }
    return "";
}

string flowDivergence(const flowState& flow)
{
    constexpr scalar beyondLight = 1e9;

    const string fault(beyond(flow.U, beyondLight));
    return fault.empty() ? beyond(flow.p, 0.1 * ROOTVGREAT) : fault;
}

} // namespace

flowEquations::flowEquations(const fvMesh& mesh)
    : controls(readTimeScheme(mesh.schemesDict()), mesh.solutionDict()),
      fluid(IOdictionary(viscoelasticFluid::file(mesh))),
      flow(mesh, fluid, controls), stress(flow), momentum(flow, stress)
{
}

equationResidual flowEquations::solveStress()
{
    flow.update();
    return stress.solve();
}

std::optional<flowEquations::passResiduals> flowEquations::iterate()
{
    const equationResidual tau = solveStress();
    if (!stressDivergence(stress).empty())
    {
        return std::nullopt;
    }
    const auto [U, p] = momentum.solve();
    if (!flowDivergence(flow).empty())
    {
        return std::nullopt;
    }
    return passResiduals{{U.whole, p, tau.whole}, {U.steady, p, tau.steady}};
}

string flowEquations::divergence() const
{
    const string fault(stressDivergence(stress));
    return fault.empty() ? flowDivergence(flow) : fault;
}

} // namespace Foam::nvd
