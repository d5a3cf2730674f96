// The field from which TransientAid.H's prediction takes a correction.

#ifndef nvd_prediction_H
#define nvd_prediction_H

#include "schemes/TransientAid.H"
#include "stencil/exchange.H"
#include "stencil/ghosts.H"

namespace Foam::nvd
{

//- If the field awaits its first solution of the time step, give the cells'
//  values as expected at its end, and move the boundary ghosts there too. Else
//  give nothing.
template<class Type>
List<Type> predicted(
    const CellField<Type>& vf, const surfaceScalarField& flux,
    const Stencil& stencil, const Curve& curve, UList<Type>& ghosts)
{
    if (vf.nOldTimes() < 2)
    {
        return {};
    }

    const Field<Type>& old = vf.oldTime();
    const Field<Type>& older = vf.oldTime().oldTime();
    const History history{
        pTraits<Type>::nComponents, numbersOf<Type>(vf), numbersOf<Type>(old),
        numbersOf<Type>(older)};

    if (!awaitsSolution(vf.mesh(), history))
    {
        return {};
    }

    const Field<Type> last(old - older);
    List<Type> lastBehind = behindCoupled<Type>(stencil, vf.mesh(), last);

    List<Type> change(vf.size());
    predictChange(
        flux, stencil, curve, history,
        {history.nComponents, numbersOf<Type>(last), numbersOf(lastBehind)},
        numbersOf(change));

    addToBoundaryGhosts(
        stencil, vf, change, behindCoupled<Type>(stencil, vf.mesh(), change),
        ghosts);
    forAll(change, i)
    {
        change[i] += vf[i];
    }
    return change;
}

} // namespace Foam::nvd

#endif
