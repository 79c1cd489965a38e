// @vitest-environment jsdom
import { describeSimulatedDom } from "./support/simulatedDom.ts"

describeSimulatedDom("jsdom")
