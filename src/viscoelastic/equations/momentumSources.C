#include "viscoelastic/equations/momentumSources.H"

#include "fvMatrices.H"
#include "fvOptions.H"

namespace Foam::nvd
{

momentumSources::momentumSources(flowState& flow)
    : flow_(flow), options_(fv::options::New(flow.mesh)),
      active_(options_.appliesToField("U")), force(flow.faces.nCells, Zero),
      drag(flow.faces.nCells, Zero)
{
    const fv::optionList& list = options_;
    forAll(list, i)
    {
        if (list[i].applyToField("U") < 0)
        {
            WarningInFunction
                << "The option " << list[i].name() << " does not act on U,"
                << " and the solver applies options to U alone" << endl;
        }
    }
}

void momentumSources::update()
{
    if (!active_)
    {
        return;
    }

    // The matrix stands for diag U - source
    const tmp<fvVectorMatrix> terms(options_(flow_.U));
    force = -terms().source();
    if (terms().hasDiag())
    {
        force += terms().diag() * flow_.U.primitiveField();
        drag = max(-terms().diag() / flow_.mesh.V().field(), scalar(0));
    }
}

void momentumSources::correct(const scalarField& mobility)
{
    if (!active_)
    {
        return;
    }

    // An option learns from constrain() how U answers a force, as 1/A. One that
    // alters the matrix there wants to fix U, which this matrix cannot pass on.
    const scalarField& V = flow_.mesh.V();
    const scalarField diagonal(V / SubField<scalar>(mobility, V.size()));
    const vector mark(GREAT, GREAT, GREAT);
    fvVectorMatrix answer(flow_.U, dimVolume * dimAcceleration);
    answer.diag() = diagonal;
    answer.source() = mark;
    options_.constrain(answer);
    if (gMax(mag(answer.source() - mark) + mag(answer.diag() - diagonal)) > 0)
    {
        FatalIOErrorInFunction(static_cast<const IOdictionary&>(options_))
            << "An option constrains U, but this solver supports only sources"
            << " and corrections, such as meanVelocityForce. Remove it"
            << exit(FatalIOError);
    }
    options_.correct(flow_.U);
    flow_.U.correctBoundaryConditions();
}

} // namespace Foam::nvd
