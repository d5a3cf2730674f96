#include "steadyAcceleration.H"

namespace Foam::nvd
{

namespace
{

//- Visit the components that the mesh has directions for
template<class Type, class Visit>
void forComponents(volField<Type>& field, const Visit& visit)
{
    const auto solved = field.mesh().template validComponents<Type>();
    Field<Type>& values = field.primitiveFieldRef();
    for (direction i = 0; i < Type::nComponents; ++i)
    {
        if (solved[i] > 0)
        {
            for (Type& value : values)
            {
                visit(value[i]);
            }
        }
    }
}

} // namespace

steadyAcceleration::steadyAcceleration(
    flowState& flow, stressEquation& stress, const stressForm& form)
    : flow_(flow), stress_(stress), form_(form),
      mixer_(flow.controls.andersonDepth)
{
}

template<class Visit>
void steadyAcceleration::forUnknowns(scalarField& flux, const Visit& visit)
{
    forComponents(flow_.U, visit);
    if (flow_.fluid.elastic())
    {
        forComponents(stress_.unknown(), visit);
    }
    std::for_each(flow_.p.begin(), flow_.p.end(), visit);
    std::for_each(flux.begin(), flux.end(), visit);
}

scalarField steadyAcceleration::gather()
{
    scalarField flux(flow_.faces.values(flow_.phi));
    scalarField unknowns(10 * flow_.faces.nCells + flux.size());
    label n = 0;
    forUnknowns(flux, [&](scalar value) { unknowns[n++] = value; });
    unknowns.resize(n);
    return unknowns;
}

void steadyAcceleration::scatter(const scalarField& unknowns)
{
    scalarField flux(flow_.faces.nFaces);
    label n = 0;
    forUnknowns(flux, [&](scalar& value) { value = unknowns[n++]; });
    flow_.faces.assign(flow_.phi, flux);
    flow_.U.correctBoundaryConditions();
    correctBoundaries(flow_.p);
    stress_.update();
}

void steadyAcceleration::setWeights()
{
    // Velocity varies less about its scale than the stress does
    constexpr scalar velocityWeight = 3;

    const label nCells = flow_.faces.nCells;
    const scalar speed = gMax(mag(flow_.U.primitiveField()));

    weights_.clear();
    for (label i = 0; i < flow_.mesh.nSolutionD(); ++i)
    {
        weights_.append(
            scalarField(nCells, speed > 0 ? velocityWeight / speed : 0));
    }
    if (flow_.fluid.elastic())
    {
        scalarField stress(nCells);
        forAll(stress, cell)
        {
            stress[cell] = 1 / form_.scale(stress_.unknown()[cell]);
        }
        const auto solved = flow_.mesh.validComponents<symmTensor>();
        for (direction i = 0; i < symmTensor::nComponents; ++i)
        {
            if (solved[i] > 0)
            {
                weights_.append(stress);
            }
        }
    }
}

void steadyAcceleration::apply(scalar residual)
{
    // Far from the solution the iteration is too nonlinear to extrapolate
    constexpr scalar nearEnough = 0.02;

    // A limiter that switches spoils the history, which shows as a setback or
    // as a stall
    constexpr scalar setback = 5;
    constexpr scalar progress = 0.9;
    constexpr label patience = 20;

    // Mixing less often converges as fast and costs less. An even period would
    // take a limiter that flips at each iteration for convergence.
    constexpr label period = 3;

    ++age_;
    if (residual < progress * leastResidual_)
    {
        leastResidual_ = residual;
        ageOfLeast_ = age_;
    }
    mixing_ = mixing_ && residual < setback * leastResidual_
              && age_ - ageOfLeast_ <= patience;

    if (!mixing_)
    {
        if (residual < nearEnough && flow_.controls.andersonDepth > 0)
        {
            mixing_ = true;
            mixer_.restart();
            setWeights();
            start_ = gather();
            leastResidual_ = residual;
            age_ = ageOfLeast_ = 0;
        }
        return;
    }
    if (age_ % period != 0)
    {
        return;
    }

    scalarField result(gather());
    scalarField update(weights_.size());
    forAll(update, i)
    {
        update[i] = weights_[i] * (result[i] - start_[i]);
    }
    mixer_.mix(result, update);
    scatter(result);
    start_.transfer(result);
}

} // namespace Foam::nvd
