// @vitest-environment happy-dom
import { describeSimulatedDom } from "./support/simulatedDom.ts"

describeSimulatedDom("happy-dom")
